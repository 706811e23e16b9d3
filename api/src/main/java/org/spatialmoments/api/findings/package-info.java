/** How a plugin tells what its tables show: in sentences, small tables and charts, which the report draws. Begin at {@link Reporting}. */
package org.spatialmoments.api.findings;
