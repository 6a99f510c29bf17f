import { type JSX, render } from "preact";

/** Shows the parts between backticks as code. All of it stays text. */
export function Prose({ text }: { readonly text: string }): JSX.Element {
  return (
    <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>))}</>
  );
}

/** The same for CodeMirror's tooltips. */
export function proseElement(text: string): HTMLElement {
  const element = document.createElement("span");
  render(<Prose text={text} />, element);
  return element;
}
