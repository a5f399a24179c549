package io.jusante.engine.simulation.table;

import java.util.ArrayList;
import java.util.List;

/** An output table. The class that fills it declares its columns as constants, in file order. */
public final class ResultTable {
    private record Column(int ordinal, String header, ColumnSpec spec) implements ResultColumn {}

    private final String name;
    private final List<ResultColumn> columns = new ArrayList<>();
    private String directory;

    public ResultTable(String name) {
        this.name = name;
        directory = name;
    }

    /** Starts with the columns of the stage and the node. */
    public static ResultTable byStage(String name) {
        ResultTable table = new ResultTable(name);
        table.column("stage_id", ColumnSpec.STAGE);
        table.column("node_id", ColumnSpec.NODE);
        return table;
    }

    /** Starts with the columns of the stage, the node, the block and an entity's id. */
    public static ResultTable byBlock(String name, String idHeader, String idDescription) {
        ResultTable table = byStage(name);
        table.column("block_id", ColumnSpec.BLOCK);
        table.column(idHeader, ColumnSpec.integer(idDescription));
        return table;
    }

    /** Puts the table in a directory other than its name. */
    public ResultTable in(String otherDirectory) {
        directory = otherDirectory;
        return this;
    }

    /** Declares the next column. */
    public ResultColumn column(String header, ColumnSpec spec) {
        columns.add(new Column(columns.size(), header, spec));
        return columns.getLast();
    }

    public String name() {
        return name;
    }

    /** Where the table's scenarios go, below the simulation's directory. */
    public String directory() {
        return directory;
    }

    public List<ResultColumn> columns() {
        return List.copyOf(columns);
    }
}
