package org.spatialmoments.platform.text;

/** The user's input can't be used, and nothing was computed or overwritten. The message has one line for each mistake. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }
}
