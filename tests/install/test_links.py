"""Every link in the README and the manual leads to a file, and to a heading if it names one."""

import re

from harness import SOURCE, Case, main

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def without_code_blocks(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)


def anchors_of(page):
    """The anchors that GitHub makes from the headings."""
    headings = re.findall(r"^#+ (.*)", without_code_blocks(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page):
    """Each link, as a file and an anchor. The anchor is empty if the link has none."""
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", without_code_blocks(page))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in links]


class Links(Case):
    def test_each_link_resolves(self):
        for page in PAGES:
            for target, anchor in links_of(page):
                with self.subTest(page=page.name, target=target.name, anchor=anchor):
                    self.assertTrue(target.is_file())
                    if anchor:
                        self.assertIn(anchor, anchors_of(target))

    def test_each_page_and_picture_is_linked(self):
        linked = {target for page in PAGES for target, _ in links_of(page) if target != page}
        files = {path for path in (SOURCE / "docs").rglob("*") if path.is_file()}
        self.assertEqual(files - linked, set())


main()
