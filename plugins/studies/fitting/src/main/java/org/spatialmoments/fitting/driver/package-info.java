/** What all fits share: the search, the bootstrap, and every method at the estimates, as stages of work. */
package org.spatialmoments.fitting.driver;
