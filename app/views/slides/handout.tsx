import type { Deck } from '../../../src/formats/stored/slides.ts';
import { toPng } from '../../charts/export/save.ts';
import { readStage } from '../../state/display.ts';
import { readLink } from '../../state/link.ts';
import { openScene } from '../../state/scene-link.ts';
import { runInStudio } from '../../state/studio.ts';
import { dataUrlOfBlob } from '../../ui/data-url.ts';
import { showPaper } from '../../ui/paper.ts';
import { applyTheme, useTheme } from '../../ui/theme.ts';
import { isGuest } from '../../workbench/player/Guest.tsx';
import { Paragraphs, Prose } from '../../workbench/player/Prose.tsx';

type Kind = 'handout' | 'worksheet';

const PICTURE_WIDTH = 1280;

function Pages({ deck, kind, pictures }: { deck: Deck; kind: Kind; pictures: string[] }) {
  const answered = [...deck.slides.entries()].filter(([, { question, answer }]) => question && answer);
  return (
    <div className="handout" data-kind={kind}>
      <h2>{deck.title || 'Slides'}</h2>
      {kind === 'worksheet' && <p className="handout-name">Name</p>}
      {deck.slides.map(({ title, text, question }, index) => (
        <section key={index}>
          <h3>
            {index + 1}. {title}
          </h3>
          <img src={pictures[index]} alt={`The figure of slide ${index + 1}`} />
          <div className="stack">
            <Paragraphs text={text} />
            {question && <Prose lead="Question" text={question} />}
          </div>
          {kind === 'worksheet' && question && <div className="handout-lines" />}
        </section>
      ))}
      {answered.length > 0 && (
        <div className="handout-answers stack">
          <h2>Answers</h2>
          {answered.map(([index, { answer = '' }]) => (
            <Prose key={index} lead={`Slide ${index + 1}`} text={answer} />
          ))}
        </div>
      )}
    </div>
  );
}

/** The answers stand on a page of their own. A worksheet also hides the truth in a question's figure, and leaves room to write. */
export function printDeck(deck: Deck, kind: Kind): void {
  runInStudio({
    label: `Drawing the ${kind}`,
    async work({ lab, shoot, report }) {
      const [pictures, theme] = [[] as string[], useTheme.getState()];
      applyTheme('light');
      try {
        for (const slide of deck.slides) {
          const { link } = readLink(slide.link);
          const { figure } = readStage(link);
          openScene(lab, link);
          lab.setState({ concealed: kind === 'worksheet' && Boolean(slide.question) });
          const snapshot = await shoot(
            isGuest(link) ? { guest: link } : { figures: [figure], estimates: figure === 'scene' },
          );
          report(
            pictures.push(await dataUrlOfBlob(await toPng(snapshot, PICTURE_WIDTH))) / deck.slides.length,
          );
        }
      } finally {
        applyTheme(theme);
      }
      showPaper(`${deck.title || 'Slides'}: ${kind}`, <Pages {...{ deck, kind, pictures }} />);
    },
  });
}
