/** Plain text, such that Markdown finds nothing to interpret in it. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~]/g, "\\$&");
}

export function code(text: string): string {
  return `\`${text}\``;
}

export function codeBlock(text: string): string {
  return `\`\`\`\n${text}\n\`\`\``;
}

/** Anchors are spelled out, so that they are the same in every language. */
export function anchor(id: string): string {
  return `<a id="${id}"></a>`;
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
