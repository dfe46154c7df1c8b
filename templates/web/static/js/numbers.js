// A typed figure such as 80,000 is settled as it is typed, so that the case means the same in any other browser.

export const DECIMAL_MARK = (0.5).toLocaleString(navigator.language).includes(",") ? "," : ".";
const UNDECIDED = /^(\s*[-+−(]?\s*[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[-+]?\d)/i;
// Beside a decimal comma, a settled 1.012 would be read as thousands. So the case has decimal points only.
const DECIMAL_COMMA = /^(\s*[-+−(]?\s*)(\d[\d\s]*|[1-9]\d{0,2}(?:\.\d{3})+),(?=\d+(?![\d.,]))/;
const RATIOS = new Set(["share", "efficiency"]);

export const isFigure = (type) => RATIOS.has(type) || type === "number" || type === "integer";

/** The unit of a bare number gives way to one that is typed. */
export const hasUnit = (text) => /\d\s*[^\d\s.,]/.test(text.replace(/e[-+]?\d+/i, ""));

/** `before` is what the box held. A decimal point that was there already stays one, whatever the language. */
export function settled(text, type, before = "") {
  if (!isFigure(type)) return text;
  const isDecimal = (mark) =>
    RATIOS.has(type) || mark === DECIMAL_MARK || (mark === "." && /^\D*\d+\.\d+(?![\d.,])/.test(before));
  return text
    .replace(UNDECIDED, (_, whole, mark, rest) => `${whole}${isDecimal(mark) ? "." : ""}${rest}`)
    .replace(DECIMAL_COMMA, (_, sign, whole) => `${sign}${whole.replaceAll(".", "")}.`);
}

/** Calls `ontext` as the user types. On leaving the box, it shows how its figure was read. */
export function readAsTyped(input, type, ontext = () => {}) {
  let before = input.value;
  input.addEventListener("input", () => {
    if (!input.value.includes(".")) before = "";
    ontext(settled(input.value, type, before));
  });
  input.addEventListener("change", () => {
    before = settled(input.value, type, before);
    input.value = before;
  });
  return input;
}
