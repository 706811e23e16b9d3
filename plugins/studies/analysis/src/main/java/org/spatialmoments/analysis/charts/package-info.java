/** What the report shows of equilibria and invasions. */
package org.spatialmoments.analysis.charts;
