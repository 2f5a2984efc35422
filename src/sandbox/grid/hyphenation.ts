import { DocumentSkeleton, DocumentViewModel } from "@univerjs/preset-sheets-core";
import { DocumentDataModel, type LocaleService } from "@univerjs/presets";

/**
 * Univer's cell editor asks for the hyphenation patterns of whichever language it detects, and the build leaves
 * them out. There is no setting for this, and only a skeleton leads to the detector.
 */
export function stopHyphenation(locales: LocaleService): void {
  const skeleton = new DocumentSkeleton(new DocumentViewModel(new DocumentDataModel({})), locales);
  Object.getPrototypeOf(skeleton["_languageDetector"]).detect = (): string => "unknown";
  skeleton.dispose();
}
