package org.spatialmoments.simulation;

import org.spatialmoments.numerics.RandomStream;
/**
 * The random bits of the coming steps. A large population doesn't fit the cache, and each step would wait for several loads
 * in turn. So the steps are rehearsed in a batch, whose loads overlap. A rehearsal changes nothing, and may guess wrong.
 */
final class Lookahead {
/** The longs that a step takes: for its channel and rank, for its individual, and for its cell. */
static final int PER_STEP = 3;

private static final int STEPS = 128;

private final long[] bits = new long[PER_STEP * STEPS];
private final int[] chosen = new int[STEPS];
private final int[] ranks = new int[STEPS];
private final int[] places = new int[STEPS];
private final int[] cellsSeen = new int[STEPS];

// Keeps the compiler from dropping the loads.
@SuppressWarnings("UnusedVariable")
private long sink;

long[] bits() { return bits; }

void refill(RandomStream random) {
for (int i = 0; i < bits.length; i++) {
bits[i] = random.nextLong();
}
}

/** A number from 0 to below the total rate. */
static double share(long bits, double total) { return (bits >>> 11) * 0x1p-53 * total; }

/** Each stage works out addresses or loads them, never both, so that no load waits behind a branch that depends on another. */
void rehearse(Channel[] channels, double[] cumulative, Cells cells) {
for (int step = 0; step < STEPS; step++) {
double share = share(bits[PER_STEP * step], cumulative[channels.length]);
int c = 0;
for (int later = 1; later < channels.length; later++) {
c += (int) (Double.doubleToRawLongBits(cumulative[later] - share) >>> 63);
}
Population drawn = channels[c].drawn;
if (drawn == null || !drawn.indexed() || share >= cumulative[c + 1] || cumulative[c + 1] == cumulative[c]) {
// Where there is nothing to look up, the step before is rehearsed again, which keeps the later stages plain.
if (step == 0) {
return;
}
chosen[step] = chosen[step - 1];
ranks[step] = ranks[step - 1];
places[step] = places[step - 1];
} else {
int rank = channels[c].rank(share - cumulative[c]);
chosen[step] = c;
ranks[step] = rank;
places[step] = Math.min(drawn.indexOf(rank, bits[PER_STEP * step + 1]), drawn.size(rank) - 1) * drawn.stride();
}
}
long sum = 0;
for (int step = 0; step < STEPS; step++) {
sum += channels[chosen[step]].drawn.layer(ranks[step])[places[step]];
}
findCells(channels, cells);
sink += sum + loadCells(channels, cells) + loadOthers(channels);
}

/** Also turns each rank into the one that the step looks at, or -1 for the top of the cell. */
private void findCells(Channel[] channels, Cells cells) {
for (int step = 0; step < STEPS; step++) {
Channel channel = channels[chosen[step]];
long[] layer = channel.drawn.layer(ranks[step]);
if (channel.proposer == null) {
cellsSeen[step] = cells.of(layer, places[step]);
ranks[step] = -1;
} else {
cellsSeen[step] = channel.proposer.cellSeen(layer, places[step], bits[PER_STEP * step + 2]);
ranks[step] = channel.proposer.otherRank(channel.ticket(ranks[step], bits[PER_STEP * step + 1]));
}
}
}

/** An offspring mostly lands in its parent's row of cells, or in one beside it. */
private long loadCells(Channel[] channels, Cells cells) {
long sum = 0;
int last = cells.count() - 1;
for (int step = 0; step < STEPS; step++) {
Channel channel = channels[chosen[step]];
int aside = channel.rowsSpread * cells.across();
int cell = cellsSeen[step];
sum += channel.seen.occupancy(cell) + channel.seen.occupancy(Math.max(0, cell - aside)) + channel.seen.occupancy(Math.min(last, cell + aside));
}
return sum;
}

/** A proposal reads the occupant of one rank, and a removal moves the cell's top occupant. */
private long loadOthers(Channel[] channels) {
int count = 0;
for (int step = 0; step < STEPS; step++) {
Channel channel = channels[chosen[step]];
int occupancy = channel.seen.occupancy(cellsSeen[step]);
int rank = ranks[step] + (occupancy & (ranks[step] >> 31));
chosen[count] = chosen[step];
cellsSeen[count] = cellsSeen[step];
ranks[count] = rank;
count += ((rank - occupancy) & ~rank) >>> 31 & (1 - channel.rowsSpread);
}
long sum = 0;
for (int i = 0; i < count; i++) {
Population seen = channels[chosen[i]].seen;
sum += seen.layer(ranks[i])[seen.place(ranks[i], cellsSeen[i]) * seen.stride()];
}
return sum;
}
}
