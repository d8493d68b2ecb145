import { shortened } from '../text.js';
import { isFloat, type Display } from './displays.js';
import type { Environment } from './environments.js';
import { wordsOf } from './layout.js';
import type { Range, Tex } from './scan.js';

const LONGEST_CAPTION = 2000;
const LONGEST_NAME = 72;
const LONGEST_GLUE = 600;
const GLUE_WORDS =
  /\b(?:(?:ex|im)plicit|and|with|while|whereas|for|its|the|is|reads|given|by|part|method|scheme|tableaux?|table|Butcher|RK|[ES]*DIRK|ERK)\b/gi;

export interface Title {
  readonly caption?: Range;
  readonly label?: string;
}

/** The captions and labels of a manuscript. */
export class Titles {
  private readonly known = new Map<Environment, Title>();

  constructor(private readonly tex: Tex) {}

  /** The caption and the label of this environment itself, not those of a box inside it. */
  of(frame: Environment): Title {
    const title = this.known.get(frame) ?? this.search(frame);
    this.known.set(frame, title);
    return title;
  }

  private search({ inner, children }: Environment): Title {
    const boxes = children
      .flatMap((child) => (child.name === 'center' ? child.children : [child]))
      .filter((child) => isFloat(child) || child.name === 'minipage');
    const found = new Map<string, Range | undefined>();
    let box = 0;
    for (const match of this.tex
      .slice(inner)
      .matchAll(/\\(?:sub)?(caption|label)(?:of\{\w+\})?\*?(?![A-Za-z])/g)) {
      const offset = inner.start + match.index + match[0].length;
      while (box < boxes.length && boxes[box].end <= offset) box++;
      if (found.has(match[1]) || (box < boxes.length && boxes[box].start < offset)) continue;
      found.set(match[1], this.tex.argument(this.tex.option(offset)?.next ?? offset));
    }
    const label = found.get('label');
    return {
      caption: found.get('caption'),
      label: label && shortened(this.tex.slice(label).trim(), LONGEST_NAME),
    };
  }

  private words(caption?: Range): string | undefined {
    return caption && wordsOf(this.tex.slice(caption).slice(0, LONGEST_CAPTION));
  }

  private ownCaption({ frames }: Display): Range | undefined {
    return frames.map((frame) => this.of(frame).caption).find(Boolean);
  }

  /** The first sentence of the caption and the label, from the nearest frame that holds all the parts. */
  nameOf(parts: readonly Display[]): { name?: string; label?: string } {
    const shared = parts[0].frames.filter((frame) => parts.every(({ frames }) => frames.includes(frame)));
    const titles = [...shared, ...parts[0].frames].map((frame) => this.of(frame));
    const label = titles.find((title) => title.label)?.label;
    const sentence = this.words(titles.find((title) => title.caption)?.caption)?.split(
      /(?<!\bal|\b\w)\.(?: |$)/,
    )[0];
    if (!sentence) return { name: label, label };
    const caption = shortened(sentence.replace(/\.$/, ''), LONGEST_NAME);
    return { name: label ? `${caption} (${label})` : caption, label };
  }

  /** No formula, environment or paragraph ends between them. */
  areUnbroken(first: Display, second: Display): boolean {
    return !/\\\]|\$\$|\\end\b|\n\s*\n/.test(this.tex.text.slice(first.end, second.start));
  }

  /** They share a formula or a caption, or only such words as "and the implicit part" lie between them. */
  standTogether(first: Display, second: Display): boolean {
    if (first.start === second.start) return true;
    const captions = [first, second].map((display) => this.ownCaption(display));
    const shared = first.frames.filter((frame) => second.frames.includes(frame));
    if (captions[0] !== captions[1]) {
      const naming =
        shared.length > 0 ? /\b(ex|im)plicit\b/i : /\b(ex|im)plicit (part|tableau|coefficients)/i;
      const [one, other] = captions.map((caption) =>
        naming.exec(this.words(caption) ?? '')?.[1].toLowerCase(),
      );
      if (one !== undefined && other !== undefined && one !== other) return true;
      const whole = shared.map((frame) => this.words(this.of(frame).caption)).join();
      return /imex|additive|pair|implicit.explicit/i.test(whole);
    }
    if (shared.length > 0) return true;
    const between = this.tex.text.slice(first.end, second.start);
    if (between.length > LONGEST_GLUE || /\\(?:(?:sub)*section|chapter|paragraph|item)/.test(between))
      return false;
    const words = wordsOf(between.replace(/\\(?!begin|end|label|[hv]space)[A-Za-z]+/g, ' '));
    const isOneFormula = this.areUnbroken(first, second) && !/\p{Ll}{3} \p{Ll}{3}/u.test(words);
    if (isOneFormula) return true;
    return (
      !/\p{L}{2}/u.test(words.replace(GLUE_WORDS, '')) &&
      (!words.includes('.') || /plicit (part|tabl)/.test(words))
    );
  }
}
