/** How much to simulate, and on how large a torus, for an answer of some precision. */
package org.spatialmoments.numerics.sampling;
