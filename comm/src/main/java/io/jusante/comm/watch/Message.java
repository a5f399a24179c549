package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What rank 0 and another rank tell each other. */
sealed interface Message {

    record Register(RankInfo self) implements Message {}

    record Start(RankTable table) implements Message {}

    record Heartbeat() implements Message {}

    record Stop() implements Message {}

    /**
     * A rank has finished, well or badly, and stays until rank 0 gives the exit code.
     *
     * @param exchanges how many it completed; the others can complete those and no more
     * @param failure why it failed, or empty
     */
    record Finished(int rank, long exchanges, int exitCode, String failure) implements Message {}

    /** The run cannot go on, or cannot start. */
    record Loss(RankFailure failure) implements Message {}

    /** The last word, from rank 0: every rank exits with this code. */
    record Exit(int exitCode) implements Message {}

    static Message read(DataInput in) throws IOException {
        byte tag = in.readByte();
        return switch (tag) {
            case 'R' ->
                new Register(new RankInfo(in.readInt(), in.readInt(), in.readUTF(), in.readUTF(), in.readInt()));
            case 'T' -> new Start(readTable(in));
            case 'H' -> new Heartbeat();
            case 'S' -> new Stop();
            case 'F' -> new Finished(in.readInt(), in.readLong(), in.readInt(), in.readUTF());
            case 'L' -> new Loss(new RankFailure(in.readInt(), in.readInt(), in.readUTF()));
            case 'E' -> new Exit(in.readInt());
            default -> throw new IOException("not a message of Jusante's: " + tag);
        };
    }

    default void write(DataOutput out) throws IOException {
        switch (this) {
            case Register(RankInfo self) ->
                write(out, 'R', self.rank(), self.size(), self.version(), self.node(), self.dataPort());
            case Start(RankTable table) -> writeTable(out, table);
            case Heartbeat _ -> write(out, 'H');
            case Stop _ -> write(out, 'S');
            case Finished(int rank, long exchanges, int code, String why) ->
                write(out, 'F', rank, exchanges, code, why);
            case Loss(RankFailure lost) -> write(out, 'L', lost.rank(), lost.exitCode(), lost.getMessage());
            case Exit(int code) -> write(out, 'E', code);
        }
    }

    private static RankTable readTable(DataInput in) throws IOException {
        int nodes = in.readInt();
        int ranksOnNode = in.readInt();
        List<Endpoint> endpoints = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            endpoints.add(new Endpoint(in.readUTF(), in.readInt()));
        }
        return new RankTable(nodes, ranksOnNode, endpoints);
    }

    private static void writeTable(DataOutput out, RankTable table) throws IOException {
        write(out, 'T', table.nodes(), table.ranksOnNode(), table.endpoints().size());
        for (Endpoint endpoint : table.endpoints()) {
            out.writeUTF(endpoint.host());
            out.writeInt(endpoint.ports().getFirst());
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
