/** Checks that every plugin of a kind should pass. A plugin's tests call them, from any framework. */
package org.spatialmoments.api.kit;
