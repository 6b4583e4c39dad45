package org.asis.worker;

/** The worker cannot go on, for the reason in the message. */
public final class WorkerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WorkerException(String message) {
        super(message);
    }
}
