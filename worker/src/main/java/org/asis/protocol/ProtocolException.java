package org.asis.protocol;

/** A message that is malformed, of another protocol version, or not what was asked for. */
public final class ProtocolException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public ProtocolException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
