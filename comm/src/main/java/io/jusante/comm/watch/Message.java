package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What rank 0 and another rank tell each other. */
sealed interface Message {

    /** Rank 0 speaks first, so that a rank never sends anything to a stranger. */
    record Greeting(String job) implements Message {}

    record Arrival(Seat seat) implements Message {}

    record Welcome(Roster roster) implements Message {}

    record Heartbeat() implements Message {}

    record Stop() implements Message {}

    /**
     * A rank has finished, well or badly, and stays until the verdict.
     *
     * @param exchanges how many it completed; the others can complete those and no more
     * @param failure why it failed, or empty
     */
    record Departure(int rank, long exchanges, int exitCode, String failure) implements Message {}

    /** The run cannot go on, or cannot start. */
    record Loss(RankFailure failure) implements Message {}

    /** The last word, from rank 0: every rank exits with this code. */
    record Verdict(int exitCode) implements Message {}

    static Message read(DataInput in) throws IOException {
        byte tag = in.readByte();
        return switch (tag) {
            case 'G' -> new Greeting(in.readUTF());
            case 'A' -> new Arrival(new Seat(in.readInt(), in.readInt(), in.readUTF(), in.readUTF()));
            case 'W' -> new Welcome(new Roster(in.readInt(), in.readInt(), in.readInt()));
            case 'H' -> new Heartbeat();
            case 'S' -> new Stop();
            case 'D' -> new Departure(in.readInt(), in.readLong(), in.readInt(), in.readUTF());
            case 'L' -> new Loss(new RankFailure(in.readInt(), in.readInt(), in.readUTF()));
            case 'V' -> new Verdict(in.readInt());
            default -> throw new IOException("not a message of Jusante's: " + tag);
        };
    }

    default void write(DataOutput out) throws IOException {
        switch (this) {
            case Greeting(String job) -> write(out, 'G', job);
            case Arrival(Seat seat) -> write(out, 'A', seat.rank(), seat.size(), seat.version(), seat.node());
            case Welcome(Roster(int port, int nodes, int ranksOnNode)) -> write(out, 'W', port, nodes, ranksOnNode);
            case Heartbeat _ -> write(out, 'H');
            case Stop _ -> write(out, 'S');
            case Departure(int rank, long exchanges, int code, String why) ->
                write(out, 'D', rank, exchanges, code, why);
            case Loss(RankFailure lost) -> write(out, 'L', lost.rank(), lost.exitCode(), lost.getMessage());
            case Verdict(int code) -> write(out, 'V', code);
        }
    }

    private static void write(DataOutput out, char tag, Object... fields) throws IOException {
        out.writeByte(tag);
        for (Object field : fields) {
            switch (field) {
                case Integer number -> out.writeInt(number);
                case Long number -> out.writeLong(number);
                default -> out.writeUTF(shortened(field.toString()));
            }
        }
    }

    /** writeUTF takes at most 65,535 bytes, and up to three for a character. */
    private static String shortened(String text) {
        int limit = 20_000;
        return text.length() <= limit ? text : text.substring(0, limit) + "...";
    }
}
