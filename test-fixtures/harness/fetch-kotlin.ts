import { KotlinProject } from "./kotlin-project.ts";

/** For a project without tests of its own: Surefire loads JUnit, and reports the class path, only if it runs one. */
export const emptyTest = {
  path: "src/test/kotlin/EmptyTest.kt",
  text: "class EmptyTest {\n\t@org.junit.jupiter.api.Test\n\tfun runs() {}\n}\n",
};

/** Has one Maven download the compiler and JUnit before the tests start, since two that download a file at once clash. */
export default async function fetchKotlin(): Promise<void> {
  await new KotlinProject("fetch-kotlin", [emptyTest]).test();
}
