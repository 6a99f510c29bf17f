import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Gives an editor a place in the page. The editor outlives it, with its history. */
export function EditorHost({ view }: { readonly view: EditorView }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(view.dom), [view]);
  return <div class="editor" ref={host} />;
}
