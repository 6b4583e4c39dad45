package org.asis.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.SimulatorSpec;
import org.jspecify.annotations.Nullable;

/** A message of the wire protocol, which docs/protocol.md describes. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Message {
    /** Worker: asks what the campaign simulates. */
    @JsonTypeName("hello")
    record Hello() implements Message {}

    /** Controller: the campaign's id, its simulator, and the identity that the worker's copy must have. */
    @JsonTypeName("welcome")
    record Welcome(String campaign, SimulatorSpec simulator, Map<String, String> identity) implements Message {}

    /** Worker: offers its slots, and renews the leases of the runs it holds. */
    @JsonTypeName("heartbeat")
    record Heartbeat(String name, int slots, List<Integer> holding) implements Message {}

    /** Controller: shows that it is alive. */
    @JsonTypeName("ping")
    record Ping() implements Message {}

    /** Controller: leases one run to the worker. */
    @JsonTypeName("job")
    record Job(RunRequest run) implements Message {}

    /** Worker: a run's peaks. It is sent again until it is acknowledged. */
    @JsonTypeName("result")
    record Result(RunResult run) implements Message {}

    /** Controller: the run is on disk, and the worker may forget it. */
    @JsonTypeName("ack")
    record Ack(int id) implements Message {}

    /** Worker: this run gave no result. With no kind, that is the machine's fault. */
    @JsonTypeName("error")
    record RunError(
            int id,
            String reason,

            @JsonSetter(nulls = Nulls.SET) @JsonInclude(JsonInclude.Include.NON_NULL)
            RunFault.@Nullable Kind kind)
            implements Message {
        public RunError(int id, String reason) {
            this(id, reason, null);
        }
    }

    /** Controller: the last message was not accepted. */
    @JsonTypeName("refused")
    record Refused(String reason) implements Message {}

    /** Controller: the campaign has ended. */
    @JsonTypeName("goodbye")
    record Goodbye() implements Message {}
}
