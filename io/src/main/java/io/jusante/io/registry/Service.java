package io.jusante.io.registry;

import org.jspecify.annotations.Nullable;

/**
 * When an entity is in service; null leaves that side open.
 *
 * @param exitStageId the first stage out of service
 */
public record Service(
        @Nullable Integer entryStageId, @Nullable Integer exitStageId) {

    public static final Service ALWAYS = new Service(null, null);

    public boolean covers(int stageId) {
        return (entryStageId == null || entryStageId <= stageId) && (exitStageId == null || stageId < exitStageId);
    }
}
