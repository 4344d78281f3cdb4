// A component as a server renders it. Pieces of text are parted by "|".
import { ReportProvider } from "@gp/react";
import { baseTranslations } from "@gp/react/languages";
import { renderToStaticMarkup } from "react-dom/server";

export const markupOf = (child, props = {}) =>
  renderToStaticMarkup(
    <ReportProvider baseTranslations={baseTranslations} {...props}>
      {child}
    </ReportProvider>,
  );

const piecesOf = (markup) =>
  markup
    .split(/<[^>]*>/)
    .map((piece) => piece.trim().replaceAll("&lt;", "<").replaceAll("&gt;", ">"))
    .filter(Boolean)
    .join("|");

export const textOf = (child, props = {}) => piecesOf(markupOf(child, props));
export const rowsOf = (child, props = {}) =>
  markupOf(child, props)
    .match(/<tr.*?<\/tr>/g)
    .map(piecesOf);
