package org.spatialmoments.fitting.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.TaggedCensuses;
import org.spatialmoments.api.TaggedRecords;

/** Matches the rows of all censuses by their ids, and says what it makes of those that don't agree. */
final class Matching {
    private static final int MOST_CENSUSES = 200;
    // An individual whose places differ by this share of the plot's side is more likely two.
    private static final double FAR = 0.05;
    private static final double MOST_OUTSIDE = 0.05;

    /** What the rows say of one id. */
    private static final class Rows {
        final TaggedRecords.Entry[] best;
        final double[] sum;
        double[] first = {};
        double[] spare = {};
        int places;
        double span;

        Rows(int censuses, int dimensions) {
            best = new TaggedRecords.Entry[censuses];
            sum = new double[dimensions];
        }

        void add(int census, TaggedRecords.Entry entry) {
            if (best[census] == null || entry.status().compareTo(best[census].status()) < 0) {
                best[census] = entry;
            }
            if (Arrays.stream(entry.place()).anyMatch(Double::isNaN)) {
                return;
            }
            spare = entry.place();
            if (entry.status() == TaggedRecords.Status.ALIVE) {
                first = places++ == 0 ? entry.place() : first;
                for (int axis = 0; axis < sum.length; axis++) {
                    sum[axis] += entry.place()[axis] - first[axis];
                    span = Math.max(span, Math.abs(entry.place()[axis] - first[axis]));
                }
            }
        }

        TaggedRecords.Status status(int census) {
            return best[census] == null ? TaggedRecords.Status.ABSENT : best[census].status();
        }

        double[] place() {
            return places == 0
                    ? spare
                    : IntStream.range(0, sum.length)
                            .mapToDouble(axis -> first[axis] + sum[axis] / places)
                            .toArray();
        }
    }

    private final TaggedCensuses tagged;
    private final Plot plot;
    private final List<Species> species;
    private final int[] groups;
    private final Remarks remarks;
    private boolean hasDates = true;
    private final Map<String, Rows> byId = new LinkedHashMap<>();
    private final Map<String, Integer> notes = new LinkedHashMap<>();
    private final Map<String, List<String>> doubts = new LinkedHashMap<>();

    /** @param groups for each species, a number that it shares with those that an individual of it can be at another time */
    Matching(TaggedCensuses tagged, Plot plot, List<Species> species, int[] groups, Remarks remarks) {
        this.tagged = tagged;
        this.plot = plot;
        this.species = species;
        this.groups = groups;
        this.remarks = remarks;
    }

    private static Refusal refusal(String cause) {
        return new Refusal(TaggedLikelihood.INDIVIDUALS.name(), cause);
    }

    Lives lives() {
        double[] times = tagged.files().size() == 1 ? byTime() : byFile();
        byId.values()
                .removeIf(rows -> IntStream.range(0, times.length)
                        .noneMatch(census -> rows.status(census) == TaggedRecords.Status.ALIVE));
        Map<String, Integer> indices = indices();
        var all = new ArrayList<Life>();
        int outside = 0;
        for (Map.Entry<String, Rows> each : byId.entrySet()) {
            double[] place = each.getValue().place();
            if (place.length == 0) {
                doubt(each.getKey(), "with no coordinates in any census, left out");
            } else if (!plot.window().contains(place, 0)) {
                doubt(each.getKey(), "outside the plot, left out");
                outside++;
            } else {
                all.add(new Life(
                        place,
                        states(each.getKey(), each.getValue(), indices),
                        ownTimes(each.getKey(), each.getValue(), times)));
            }
        }
        if (outside > MOST_OUTSIDE * byId.size() || all.isEmpty()) {
            throw refusal(
                    all.isEmpty() && outside == 0
                            ? "no individual is alive, with coordinates, in any census"
                            : outside + " of " + byId.size() + " individuals lie outside the plot, " + plot.window());
        }
        notes.forEach((what, count) -> remarks.note(Remarks.counted(count, "individual") + " " + what));
        doubts.forEach((what, ids) ->
                remarks.warn(Remarks.counted(ids.size(), "individual") + " " + what + ": " + Remarks.listed(ids)));
        var lives = new Lives(
                plot,
                species,
                all,
                Arrays.stream(times).map(time -> time - times[0]).toArray());
        describe(lives);
        return lives;
    }

    private void doubt(String id, String what) {
        doubts.computeIfAbsent(what, any -> new ArrayList<>()).add(id);
    }

    private void add(int census, int censuses, TaggedRecords.Entry entry) {
        byId.computeIfAbsent(entry.id(), id -> new Rows(censuses, entry.place().length))
                .add(census, entry);
    }

    private double[] byTime() {
        List<TaggedRecords.Entry> entries = tagged.files().get(0).entries();
        if (entries.stream()
                .anyMatch(entry -> entry.status() == TaggedRecords.Status.ALIVE && Double.isNaN(entry.time()))) {
            throw refusal(
                    "one file needs a column with the time of each row's census, and some living rows have none. Or give files, one for each census");
        }
        double[] times = entries.stream()
                .mapToDouble(TaggedRecords.Entry::time)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        if (times.length < 2 || times.length > MOST_CENSUSES) {
            throw refusal("the file has " + Remarks.counted(times.length, "time") + ", and a fit takes from 2 to "
                    + MOST_CENSUSES
                    + " censuses. If each individual has its own date, give files, one for each census");
        }
        entries.stream()
                .filter(entry -> Double.isFinite(entry.time()))
                .forEach(entry -> add(Arrays.binarySearch(times, entry.time()), times.length, entry));
        return times;
    }

    private double[] byFile() {
        int count = tagged.files().size();
        double[] times = tagged.files().stream()
                .mapToDouble(records -> new Median()
                        .evaluate(records.entries().stream()
                                .filter(entry -> entry.status() == TaggedRecords.Status.ALIVE)
                                .mapToDouble(TaggedRecords.Entry::time)
                                .filter(Double::isFinite)
                                .toArray()))
                .toArray();
        if (Arrays.stream(times).anyMatch(Double::isNaN)) {
            if (tagged.times().size() != count) {
                throw refusal(
                        "the " + count + " files need as many times, or a column of dates that the key time names");
            }
            Arrays.setAll(times, tagged.times()::get);
            hasDates = false;
        } else if (!tagged.times().isEmpty()) {
            remarks.note("each individual's own times are used, in the place of times");
        }
        for (int census = 0; census < count; census++) {
            if (census > 0 && !(times[census] > times[census - 1])) {
                throw refusal("census " + (census + 1)
                        + " isn't later than the one before it. List the files in their order");
            }
            for (TaggedRecords.Entry entry : tagged.files().get(census).entries()) {
                add(census, count, entry);
            }
        }
        return times;
    }

    /** Where each side has one species, its name doesn't matter. */
    private Map<String, Integer> indices() {
        Set<String> found = byId.values().stream()
                .flatMap(rows -> Arrays.stream(rows.best))
                .filter(entry -> entry != null && entry.status() == TaggedRecords.Status.ALIVE)
                .map(TaggedRecords.Entry::species)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> known = species.stream().map(Species::name).toList();
        if (found.size() == 1 && known.size() == 1) {
            return Map.of(found.iterator().next(), 0);
        }
        if (!known.containsAll(found)) {
            throw refusal(
                    "the data have the species " + Remarks.listed(found) + ", and the model " + Remarks.listed(known)
                            + ". Keep some rows with where, name their column with species, or pool all with species: none");
        }
        known.stream()
                .filter(name -> !found.contains(name))
                .forEach(name -> remarks.warn("no census has any " + name
                        + ". The fit takes that to mean that there were none, and not that they weren't recorded"));
        return found.stream().collect(Collectors.toMap(name -> name, known::indexOf));
    }

    private int[] states(String id, Rows rows, Map<String, Integer> indices) {
        int censuses = rows.best.length;
        int[] seen = IntStream.range(0, censuses)
                .filter(census -> rows.status(census) == TaggedRecords.Status.ALIVE)
                .toArray();
        int last = seen[seen.length - 1];
        int latest = indices.get(rows.best[last].species());
        int born = IntStream.range(0, censuses)
                .filter(census -> rows.status(census) != TaggedRecords.Status.ABSENT)
                .findFirst()
                .orElseThrow();
        int died = IntStream.range(last + 1, censuses)
                .filter(census -> rows.status(census) != TaggedRecords.Status.MISSED)
                .findFirst()
                .orElse(censuses);
        int[] states = new int[censuses];
        int state = indices.get(rows.best[seen[0]].species());
        boolean isRenamed = false;
        for (int census = 0; census < censuses; census++) {
            state = rows.status(census) == TaggedRecords.Status.ALIVE
                    ? indices.get(rows.best[census].species())
                    : state;
            isRenamed |= groups[state] != groups[latest];
            states[census] = census < born
                    ? Life.UNBORN
                    : census >= died
                            ? Life.DEAD
                            : census > last && died == censuses
                                    ? Life.LOST
                                    : groups[state] == groups[latest] ? state : latest;
        }
        if (isRenamed) {
            doubt(id, "whose species changes in a way that the model doesn't allow, taken to be of the latest");
        }
        if (rows.span > FAR * plot.window().shortestSide()) {
            doubt(id, "with places far apart, joined at their mean, though they may be several that share an id");
        }
        if (seen.length < last - born + 1) {
            notes.merge(
                    "dead or not found at one census and alive at a later one, taken to have been alive throughout",
                    1,
                    Integer::sum);
        }
        if (states[censuses - 1] == Life.LOST) {
            notes.merge("missed from some census on, counted only until then", 1, Integer::sum);
        }
        return states;
    }

    private double[] ownTimes(String id, Rows rows, double[] times) {
        double[] own = IntStream.range(0, times.length)
                .mapToDouble(census -> (rows.best[census] == null || Double.isNaN(rows.best[census].time()) || !hasDates
                                ? times[census]
                                : rows.best[census].time())
                        - times[0])
                .toArray();
        if (IntStream.range(1, own.length).allMatch(census -> own[census] > own[census - 1])) {
            return own;
        }
        doubt(id, "whose dates don't rise, given the median dates of the censuses");
        return Arrays.stream(times).map(time -> time - times[0]).toArray();
    }

    private void describe(Lives lives) {
        for (int census = 0; census < lives.last(); census++) {
            long before = lives.count(census, state -> state >= 0, state -> true);
            long deaths = lives.count(census, state -> state >= 0, state -> state == Life.DEAD);
            if (before > 0 && deaths == before) {
                throw refusal(
                        "no individual of census " + (census + 1)
                                + " is alive in the next. The ids may differ from one to the other, or the times be those of single individuals");
            }
            remarks.note("from time " + Numbers.brief(lives.times()[census]) + " to "
                    + Numbers.brief(lives.times()[census + 1]) + ", " + deaths + " of " + before
                    + " individuals died, and "
                    + lives.count(census, state -> state == Life.UNBORN, state -> state >= 0) + " were recruited");
        }
    }
}
