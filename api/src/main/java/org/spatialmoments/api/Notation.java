package org.spatialmoments.api;

/** How equations are written out. */
public enum Notation {
    TEXT,
    /** For the body of a document that uses the package amsmath. */
    LATEX
}
