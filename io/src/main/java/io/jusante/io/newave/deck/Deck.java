package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.DeckFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a deck says about its study. */
public record Deck(
        String title,
        Horizon horizon,
        RunSettings settings,
        Risk risk,
        Network network,
        LoadBlocks blocks,
        Map<Link, double[][]> losses,
        List<Ree> rees,
        List<Hydro> hydros,
        Tailwater tailwater,
        NaturalFlows flows,
        List<Thermal> thermals,
        List<Restriction> flowGroups,
        List<Restriction> electricLimits,
        StorageCurves curves,
        Prices prices) {

    /** Empty if the files' findings hold an error. Given a number of post-study years, takes that for the deck's. */
    public static Optional<Deck> read(DeckFiles files, @Nullable Integer postYears, boolean fpha, Notes notes) {
        FileIndex index = new FileIndex(files, fpha, notes);
        GeneralData general = new GeneralData(index.open(FileIndex.Entry.DGER));
        general.noteUnsupportedSwitches(notes);
        Reading reading = new Reading(files, index, general, general.horizon(postYears), notes);
        if (postYears != null && postYears < general.postYears()) {
            notes.leftOut(
                    "Post-study years, as asked: the case has %d of the deck's %d, and water left at its end is worth nothing"
                            .formatted(postYears, general.postYears()));
        }
        Deck deck = read(reading, fpha);
        return files.findings().hasErrors() ? Optional.empty() : Optional.of(deck);
    }

    private static Deck read(Reading reading, boolean fpha) {
        NetworkReader network = new NetworkReader(reading);
        Codes<Submarket> submarkets = network.submarkets();
        LoadBlocks blocks = LoadBlocksReader.read(reading, submarkets);
        blocks.noteMissingFactors(network.network(), reading.notes());
        Codes<Ree> rees = Ree.read(reading, submarkets);
        Codes<HydroEntry> hydros = HydroEntry.read(reading, rees);
        ThermalReader thermals = new ThermalReader(reading, submarkets, blocks.count());
        RestrictionContext restrictions =
                new RestrictionContext(reading, blocks.count(), submarkets, hydros, thermals.entries());
        return new Deck(
                reading.general().line(1).text(1, 80),
                reading.horizon(),
                RunSettings.read(reading.general(), reading.notes()),
                Risk.read(reading),
                network.network(),
                blocks,
                LossReader.read(reading, submarkets, blocks.count()),
                rees.all(),
                HydroReader.read(reading, hydros, blocks.count()),
                fpha ? TailwaterReader.read(reading) : Tailwater.NONE,
                NaturalFlows.read(reading, hydros.all()),
                thermals.thermals(),
                FlowGroupReader.read(restrictions),
                ElectricLimitReader.read(restrictions),
                StorageCurves.read(reading, rees),
                Prices.read(reading));
    }
}
