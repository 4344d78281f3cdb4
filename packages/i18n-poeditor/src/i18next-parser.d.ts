// The package's own types leave out its lexers.
declare module "i18next-parser" {
  export class JavascriptLexer {
    constructor(options?: object);
    extract(code: string, filename: string): { key: string }[];
  }
  export class JsxLexer extends JavascriptLexer {}
}
