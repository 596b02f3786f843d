/* global CSSStyleSheet */
// Stands in for Lit's css-tag.js in the browser build, which supports no browser without constructed style sheets.

/** Only our own styles use this tag, and they interpolate only one another. */
export function css(strings, ...parts) {
  const cssText = String.raw({ raw: strings }, ...parts.map((part) => part.cssText ?? part));
  let sheet;
  return {
    cssText,
    get styleSheet() {
      if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(cssText);
      return sheet;
    },
  };
}

export function adoptStyles(root, styles) {
  root.adoptedStyleSheets = styles.map((style) => style.styleSheet ?? style);
}

export const getCompatibleStyle = (style) => style;

// Lit passes these on, and nothing takes them.
export { css as CSSResult, css as supportsAdoptingStyleSheets, css as unsafeCSS };
