import { type ExtractResult, extractStrings } from "./extract.js";
import { type ImportResult, importTranslations } from "./import.js";
import type { TranslationProvider } from "./provider.js";
import { type PublishOptions, type PublishResult, publishTranslations } from "./publish.js";

/**
 * Extracts, publishes and imports. It stops at a failure, so an import never replaces
 * translations that were not published.
 *
 * @example
 * const { imported } = await syncTranslations(".", poeditor());
 */
export async function syncTranslations(
  project: string,
  provider: TranslationProvider,
  options: Pick<PublishOptions, "base"> = {},
): Promise<{ extracted: ExtractResult; published: PublishResult; imported: ImportResult }> {
  const extracted = await extractStrings(project);
  const published = await publishTranslations(project, provider, { base: options.base });
  return { extracted, published, imported: await importTranslations(project, provider) };
}
