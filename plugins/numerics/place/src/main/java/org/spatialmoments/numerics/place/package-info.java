/**
 * The mean field and the pair equations where moments depend on place.
 *
 * <p>A {@code Grid} has <em>cells</em> along the axes on which things vary, and a few <em>nodes</em> in each, which carry the densities.
 * A {@code Band} carries the covariances between nodes. {@code LocalEquations} are written once, and are the mean field when they have no
 * band. {@code Levels} solves them on ever finer grids.
 */
package org.spatialmoments.numerics.place;
