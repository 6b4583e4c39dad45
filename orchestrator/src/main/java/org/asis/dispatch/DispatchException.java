package org.asis.dispatch;

/** The runs cannot be made, for the reason in the message. */
public final class DispatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DispatchException(String message) {
        super(message);
    }
}
