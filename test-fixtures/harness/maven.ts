import { run } from "./processes.ts";

const jvmOptions = [
  "-Xms1g",
  "-Xmx3g",
  "-XX:+UseParallelGC",
  ...(process.platform === "linux" ? ["-XX:+UseTransparentHugePages"] : []),
  // On two cores, the optimizing JIT takes more time from the Kotlin compiler than it gives back.
  "-XX:TieredStopAtLevel=1",
  // Without that JIT the default is 48 MB, which the compiler outgrows.
  "-XX:ReservedCodeCacheSize=256m",
  // Else each of the compiler's null checks holds a copy of the code that throws.
  "-XX:CompileCommand=quiet",
  "-XX:CompileCommand=dontinline,kotlin.jvm.internal.Intrinsics::throw*",
  // Spares verifying the compiler's own classes. What it writes runs in other JVMs, which do verify.
  "-XX:+UnlockDiagnosticVMOptions",
  "-XX:-BytecodeVerificationRemote",
];

/** Runs Maven in a JVM that is tuned for the Kotlin compiler. */
export function runMaven(folder: string, args: readonly string[]) {
  const env = { MAVEN_OPTS: [...jvmOptions, process.env.MAVEN_OPTS ?? ""].join(" ") };
  return run("mvn", ["--batch-mode", "--no-transfer-progress", ...args], { cwd: folder, env });
}
