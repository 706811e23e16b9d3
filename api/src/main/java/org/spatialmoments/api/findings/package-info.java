/** How a plugin tells what its tables show: in sentences, small tables and charts, which the report draws. Begin at {@link Finding}. */
package org.spatialmoments.api.findings;
