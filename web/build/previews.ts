/** What a chat shows of a link to one of the site's pages: a title, a description and a picture. */

import { relative } from "./reading/frame.ts";

/** The first screen's network as a `<tokbin-figure>`, beside the site's title, at 1200 by 630. */
export const PICTURE = "preview.png";
const LONGEST_DESCRIPTION = 200;

/** The address of the site's folder, if the build can know it. Most chats need it for the picture. */
export function siteAddress(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const [owner, name] = env.GITHUB_REPOSITORY?.toLowerCase().split("/") ?? [];
  const host = `${owner}.github.io`;
  const folder = name === host ? "" : env.GITHUB_REPOSITORY?.split("/")[1];
  const site = env.TOKBIN_SITE || (name && `https://${host}/${folder}`);
  if (site && !/^https?:\/\/[^\s"<>]+$/.test(site)) {
    throw new Error(`The site's address must be an http or https URL, and is: ${site}`);
  }
  return site?.replace(/\/?$/, "/");
}

/** A page's own description, or else the start of its text. It stays HTML, with no tag or quote. */
function descriptionOf(html: string): string {
  const own = /<meta name="description" content="([^"]+)"/.exec(html)?.[1];
  const opening = /<main\b.*?<p\b[^>]*>(.*?)<\/p>/s.exec(html)?.[1] ?? "";
  const text = own ?? opening.replace(/<[^>]*>/g, "").replaceAll('"', "&quot;");
  const words = text.replace(/\s+/g, " ").trim().replace(/:$/, ".");
  if (words.length <= LONGEST_DESCRIPTION) return words;
  return `${words.slice(0, words.lastIndexOf(" ", LONGEST_DESCRIPTION))}…`;
}

/** `path` is the page's, from the top of the site. */
export function withPreview(html: string, path: string, site: string | undefined): string {
  const title = /<title>(.*?)<\/title>/s.exec(html)?.[1]?.replaceAll('"', "&quot;");
  const description = descriptionOf(html);
  if (!title || !description) throw new Error(`${path} needs a title and a first paragraph.`);
  // With no og:url, since a chat might follow that in place of the link, and lose its fragment.
  const image = site ? site + PICTURE : relative(path, PICTURE);
  const properties = Object.entries({ type: "website", title, description, image });
  const tags = [
    ...properties.map(([name, content]) => `<meta property="og:${name}" content="${content}">`),
    '<meta name="twitter:card" content="summary_large_image">',
  ];
  // Before the style sheet: some chats read only a page's first kilobytes.
  return html.replace("</title>", () => `</title>\n${tags.join("\n")}`);
}
