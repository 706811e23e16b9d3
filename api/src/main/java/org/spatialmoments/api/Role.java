package org.spatialmoments.api;

/** The part that an individual plays in an event. */
public enum Role {
    /** The one to whom it happens: the parent, the one that dies or moves, the target of a contact. */
    SUBJECT,
    /** The other member of a pair. */
    ACTOR;

    public Role other() {
        return this == SUBJECT ? ACTOR : SUBJECT;
    }

    /** 0 for the subject, and 1 for the actor. */
    public int index() {
        return this == SUBJECT ? 0 : 1;
    }
}
