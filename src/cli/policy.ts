/** Microsoft serves office.js, and the parts that it loads in turn, under these two names. */
const OFFICE_CDN = [
  "https://appsforoffice.microsoft.com",
  "https://officeapis.public.onecdn.static.microsoft",
];

/** office.js falls back on this library in some hosts. */
const MICROSOFT_AJAX = "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js";

/**
 * The content security policy of a built file: it can reach its own site and, in Excel, office.js.
 * There is no `frame-ancestors`, because Excel on the web frames the pane from its customers' own domains.
 */
export function contentSecurityPolicy(file: string): string {
  const inExcel = file === "taskpane.html";
  const directives = {
    "default-src": ["'none'"],
    "script-src": ["'self'", ...(inExcel ? [...OFFICE_CDN, MICROSOFT_AJAX] : [])],
    // Fluent UI, Univer and office.js all write their styles into the page.
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "data:", "blob:"],
    "font-src": ["'self'", "data:"],
    "connect-src": ["'self'", "data:", "blob:"],
    "worker-src": ["'self'", "blob:"],
    // On the web, office.js asks a page of its own whether it may trust the host.
    "frame-src": inExcel ? OFFICE_CDN : ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(" ")}`)
    .join("; ");
}

/** What a web server should send with a built file. */
export function headersFor(file: string): Record<string, string> {
  return {
    // Office refuses icons that may not be cached.
    "Cache-Control": file.startsWith("assets/") ? "max-age=86400" : "no-cache",
    // Excel on the web reads the functions' metadata from its own origin.
    ...(/^functions[^/]*\.js(on)?$/.test(file) && { "Access-Control-Allow-Origin": "*" }),
  };
}
