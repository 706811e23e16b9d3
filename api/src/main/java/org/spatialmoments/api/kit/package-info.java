/** Checks that every plugin of a kind should pass, for use in any test framework. */
package org.spatialmoments.api.kit;
