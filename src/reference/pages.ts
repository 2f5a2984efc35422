import { Marked, Renderer } from "marked";
import { FUNCTION_NAMES } from "../functions";
import { choiceLabel, textOf } from "../text";
import { guides, references } from "../text/guides";
import { LANGUAGES, type Language } from "../text/languages";
import { guidePath } from "../text/site";
import { guideHeadings, guideMarkdown, installMarkdown } from "./guide";
import { referenceMarkdown } from "./reference";
import { STYLE } from "./style";
import { systemsMarkdown } from "./systems";

const markdown = new Marked({
  renderer: {
    table(token) {
      const isCells = token.header.every(({ text }) => /^[A-Z]$/.test(text));
      // A table too wide for the window scrolls, so the keyboard must be able to reach it.
      const attributes = isCells ? 'class="table cells" tabindex="0"' : 'class="table"';
      return `<div ${attributes}>${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
    tablecell: ({ header, text }) =>
      !header && /^-?[\d.]+$/.test(text) && `<td class="number">${text}</td>\n`,
  },
});

/** Where a language's help page lies in the site. */
export function helpPath(language: Language): string {
  return `help/${language}.html`;
}

export function helpPage(language: Language, namespace: string): string {
  const text = references[language];
  const contents = [
    `<a href="#writing">${text.writing}</a>`,
    `<a href="#functions">${text.functions}</a>`,
    ...FUNCTION_NAMES.map((name) => `<a href="#${name}"><code>${name}</code></a>`),
    `<a href="#methods">${text.methods}</a>`,
    `<a href="#options">${text.options}</a>`,
    `<a href="#systems">${text.systems}</a>`,
    `<a href="../${guidePath(language)}">${guides[language].title}</a>`,
  ];
  const content = `${referenceMarkdown(language, namespace)}\n${systemsMarkdown(language, namespace, 2)}`;
  return topicPage(language, text.title, helpPath, contents, content);
}

export function guidePage(language: Language): string {
  const [guide, reference] = [guides[language], references[language]];
  const further = `[${reference.title}](../${helpPath(language)})`;
  const contents = [
    ...Object.entries(guideHeadings(language)).map(([id, heading]) => `<a href="#${id}">${heading}</a>`),
    `<a href="../${helpPath(language)}">${reference.title}</a>`,
  ];
  return topicPage(language, guide.title, guidePath, contents, `${guideMarkdown(language)}\n\n${further}`);
}

type PathOf = (language: Language) => string;

function topicPage(
  language: Language,
  title: string,
  pathOf: PathOf,
  contents: string[],
  content: string,
): string {
  const text = references[language];
  const sandbox = `<a href="../sandbox/index.html">${text.sandbox}</a>`;
  return page(
    language,
    `Apportion: ${title}`,
    "../",
    `<header>
<a href="../index.html"><img src="../assets/icon.svg" alt="" width="36" height="36" />Apportion</a>
<nav aria-label="${text.languages}">${languageLinks("../", pathOf, language)}</nav>
</header>
<div class="columns">
<nav class="contents" aria-label="${text.contents}">${[...contents, sandbox].join("\n")}</nav>
<main>${markdown.parse(content, { async: false })}</main>
</div>`,
  );
}

/** What a person finds at the site's own address. */
export function welcomePage(): string {
  const [guide, text] = [guides.en, references.en];
  return page(
    "en",
    "Apportion",
    "",
    `<main class="welcome">
<img src="assets/icon.svg" alt="" width="112" height="112" />
<h1>Apportion</h1>
<p>${text.tagline}</p>
<a class="button" href="sandbox/index.html">${text.sandbox}</a>
<section>${markdown.parse(installMarkdown("en", ""), { async: false })}</section>
<h2>${guide.title}</h2>
<nav aria-label="${guide.title}">${languageLinks("", guidePath)}</nav>
<h2>${text.title}</h2>
<nav aria-label="${text.title}">${languageLinks("", helpPath)}</nav>
</main>`,
  );
}

function languageLinks(root: string, pathOf: PathOf, current?: Language): string {
  return LANGUAGES.map((language) => {
    const mark = language === current ? ' aria-current="page"' : "";
    return `<a href="${root}${pathOf(language)}" lang="${language}"${mark}>${choiceLabel(textOf(language).help, language)}</a>`;
  }).join("\n");
}

function page(language: Language, title: string, root: string, body: string): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${title}</title>
<link rel="icon" href="${root}assets/icon-32.png" />
<style>${STYLE}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
