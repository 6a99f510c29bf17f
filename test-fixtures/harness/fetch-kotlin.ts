import { KotlinProject } from "./kotlin-project.ts";

const text = "class EmptyTest {\n\t@org.junit.jupiter.api.Test\n\tfun runs() {}\n}\n";

/** Has one Maven download the compiler and JUnit before the tests start, since two that download a file at once clash. */
export default async function fetchKotlin(): Promise<void> {
  await new KotlinProject("fetch-kotlin", [{ path: "src/test/kotlin/EmptyTest.kt", text }]).test();
}
