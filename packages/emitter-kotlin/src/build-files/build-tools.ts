import type { Module } from "@fixity/core";
import type { BuildTool, EmitContext, GeneratedFile } from "@fixity/core/emit";
import Handlebars from "handlebars/runtime.js";
import type { KotlinOptions } from "../options.ts";
import gradleJvm from "./gradle-jvm.hbs";
import gradleMultiplatform from "./gradle-multiplatform.hbs";
import gradleSettings from "./gradle-settings.hbs";
import maven from "./maven.hbs";

const versions = { kotlin: "2.4.21", serialization: "1.9.0", junit: "5.14.5", surefire: "3.5.6" } as const;

/** The oldest long-term release on which every module runs, and what a new Android project targets. */
const defaultJava = 11;

/** Maven's ids hold fewer characters than the names of modules and packages. */
const mavenIdOf = (name: string): string => name.replace(/[^\w.-]+/g, "-").replace(/^[.-]+|[.-]+$/g, "") || "units";

function render(path: string, template: object, module: Module, context: EmitContext<KotlinOptions>): GeneratedFile {
  const { java = defaultJava } = context.options;
  const text = Handlebars.template(template)({
    indent: context.spaces === undefined ? "\t" : " ".repeat(context.spaces),
    versions,
    groupId: mavenIdOf(module.packageName),
    artifactId: mavenIdOf(module.name),
    serialization: context.options.serialization,
    jvmTarget: java === 8 ? "1.8" : `${java}`,
  });
  return { path, text };
}

export const buildTools: Readonly<Record<string, BuildTool<KotlinOptions>>> = {
  gradle: {
    setUp(module, context) {
      const template = context.options.platform === "common" ? gradleMultiplatform : gradleJvm;
      const settings = render("settings.gradle.kts", gradleSettings, module, context);
      return {
        buildFile: render("build.gradle.kts", template, module, context),
        otherNames: ["build.gradle"],
        companions: [{ ...settings, otherNames: ["settings.gradle"] }],
      };
    },
  },
  maven: {
    setUp(module, context) {
      if (context.options.platform === "jvm") return { buildFile: render("pom.xml", maven, module, context) };
      return { refusal: 'Its `platform` is "common", and Kotlin Multiplatform builds with Gradle, not with Maven.' };
    },
  },
};
