/**
 * Opens the shards of earlier builds, with nothing computed again. {@code EarlierBuild} reads a shard's manifest as its release did, from
 * that release's file in the distribution's {@code releases}. {@code StoredWork} then finds each job's units, and brings them to today's form.
 */
package org.spatialmoments.cli.migration;
