package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.DeckFiles;
import io.jusante.io.newave.text.TextFile;

/** What every reader of a deck's files works with. */
record Reading(DeckFiles files, FileIndex index, GeneralData general, Horizon horizon, Notes notes) {
    TextFile open(FileIndex.Entry entry) {
        return index.open(entry);
    }

    TextFile openIfOn(GeneralData.Switch choice, FileIndex.Entry entry) {
        return index.openIf(general.isOn(choice), entry);
    }
}
