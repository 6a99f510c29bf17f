package bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fixity and one peer take turns, so that a busy neighbor slows both alike. Each pair gets its own JVM. */
@State(Scope.Thread)
public class WorkloadBenchmark {
	private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

	/** A row and its peer. */
	@Param("")
	public String name;

	private List<Workload> workloads;

	/** JMH reports these for each iteration. */
	@State(Scope.Thread)
	@AuxCounters(AuxCounters.Type.EVENTS)
	public static class Totals {
		public long turns, ourTime, ourBytes, itsTime, itsBytes;

		@Setup(Level.Iteration)
		public void reset() {
			turns = ourTime = ourBytes = itsTime = itsBytes = 0;
		}
	}

	@Setup
	public void createWorkloads() {
		workloads = WorkloadsKt.workloadsNamed(name);
	}

	@Benchmark
	public void turn(Totals totals) {
		long firstBytes = THREADS.getCurrentThreadAllocatedBytes();
		long start = System.nanoTime();
		workloads.get(0).pass();
		long middle = System.nanoTime();
		long middleBytes = THREADS.getCurrentThreadAllocatedBytes();
		workloads.get(1).pass();
		totals.itsTime += System.nanoTime() - middle;
		totals.itsBytes += THREADS.getCurrentThreadAllocatedBytes() - middleBytes;
		totals.ourTime += middle - start;
		totals.ourBytes += middleBytes - firstBytes;
		totals.turns++;
	}
}
