package org.spatialmoments.platform.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/** An outcome as bytes: a format mark, the data, and a checksum. docs/results.md describes the layout. */
public final class OutcomeCodec {
    private static final int MARK = 0x4D4F4D01;

    @FunctionalInterface
    private interface Put<T> {
        void put(T value) throws IOException;
    }

    private OutcomeCodec() {}

    public static byte[] encode(Outcome outcome) {
        var bytes = new ByteArrayOutputStream();
        try (var data = new DataOutputStream(bytes)) {
            new Encoder(data).outcome(outcome);
            var checksum = new CRC32();
            checksum.update(bytes.toByteArray());
            data.writeInt((int) checksum.getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The outcome, unless the bytes are damaged. */
    public static Optional<Outcome> decode(byte[] bytes) {
        if (bytes.length < 2 * Integer.BYTES) {
            return Optional.empty();
        }
        ByteBuffer data = ByteBuffer.wrap(bytes);
        var checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - Integer.BYTES);
        boolean whole = data.getInt() == MARK && data.getInt(bytes.length - Integer.BYTES) == (int) checksum.getValue();
        return whole ? Optional.of(new Decoder(data).outcome()) : Optional.empty();
    }

    private record Encoder(DataOutputStream data) {
        void outcome(Outcome outcome) throws IOException {
            data.writeInt(MARK);
            list(outcome.solution().stream().toList(), solution -> {
                list(solution.tables(), this::table);
                breakdown(solution.breakdown());
                list(solution.warnings(), this::text);
                text(solution.note());
            });
            list(outcome.replicates(), replicate -> {
                numbers(replicate.values());
                list(replicate.tables(), this::table);
                data.writeLong(replicate.events());
                breakdown(replicate.breakdown());
            });
            list(outcome.failure().stream().toList(), this::text);
            data.writeDouble(outcome.seconds());
        }

        void breakdown(Optional<Breakdown> breakdown) throws IOException {
            list(breakdown.stream().toList(), stop -> {
                data.writeDouble(stop.time());
                text(stop.reason());
            });
        }

        void table(Table table) throws IOException {
            text(table.schema().name());
            text(table.schema().title());
            list(table.schema().columns(), column -> {
                text(column.name());
                text(column.role().name());
            });
            list(table.rows(), row -> {
                list(row.texts(), this::text);
                numbers(row.numbers());
            });
        }

        void numbers(double[] numbers) throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * numbers.length)
                    .putInt(numbers.length);
            bytes.asDoubleBuffer().put(numbers);
            data.write(bytes.array());
        }

        void text(String text) throws IOException {
            byte[] bytes = text.getBytes(UTF_8);
            data.writeInt(bytes.length);
            data.write(bytes);
        }

        <T> void list(List<T> items, Put<T> each) throws IOException {
            data.writeInt(items.size());
            for (T item : items) {
                each.put(item);
            }
        }
    }

    private record Decoder(ByteBuffer data) {
        Outcome outcome() {
            return new Outcome(
                    list(() -> new Solution(list(this::table), breakdown(), list(this::text), text())).stream()
                            .findFirst(),
                    list(() -> new Replicate(numbers(), list(this::table), data.getLong(), breakdown())),
                    list(this::text).stream().findFirst(),
                    data.getDouble());
        }

        Optional<Breakdown> breakdown() {
            return list(() -> new Breakdown(data.getDouble(), text())).stream().findFirst();
        }

        Table table() {
            var table = new Table(
                    new Schema(text(), text(), list(() -> new Schema.Column(text(), Schema.Role.valueOf(text())))));
            list(() -> new Table.Row(list(this::text), numbers())).forEach(table::add);
            return table;
        }

        double[] numbers() {
            double[] numbers = new double[data.getInt()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = data.getDouble();
            }
            return numbers;
        }

        String text() {
            byte[] bytes = new byte[data.getInt()];
            data.get(bytes);
            return new String(bytes, UTF_8);
        }

        <T> List<T> list(Supplier<T> each) {
            var items = new ArrayList<T>();
            for (int left = data.getInt(); left > 0; left--) {
                items.add(each.get());
            }
            return items;
        }
    }
}
