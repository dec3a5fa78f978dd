"""Every bundled problem, measured in the browser with the site's own fonts."""

from courseware.assignments.models import Variant
from courseware.courses.models import Course
from solver.fairness.check import extreme_variants
from solver.problem import bundled_sources, draw_variant
from solver.problem.bundled import bundled_problem
from solver.problem.figure.drawing import draw
from tests.browser.visit import NEXT_FRAMES, PHONE, sign_in
from tests.site.campus import assign, enrol

# A text's box spans the font's whole ascent and descent, so each is cut down to its middle, where the letters are.
CLASHES = """async (figures) => {
  document.querySelector("main").innerHTML = figures.join("");
  await document.fonts.ready;
  const clashes = [];
  for (const svg of document.querySelectorAll("main svg")) {
    const frame = svg.getBoundingClientRect(), half = 6 * frame.width / svg.viewBox.baseVal.width;
    const boxes = [...svg.querySelectorAll("text")].map((text) => {
      const box = text.getBoundingClientRect(), middle = (box.top + box.bottom) / 2;
      const reach = text.hasAttribute("transform") ? box.height / 2 : half;
      return { words: text.textContent, left: box.left, right: box.right, top: middle - reach, bottom: middle + reach };
    });
    boxes.forEach((a, index) => {
      if (a.left < frame.left - 1 || a.right > frame.right + 1) clashes.push(`${a.words} is cut off`);
      for (const b of boxes.slice(index + 1)) {
        const overlaps = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        if (overlaps) clashes.push(`${a.words} on ${b.words}`);
      }
    });
  }
  return clashes;
}"""


def test_no_label_overlaps_at_either_end_of_a_range(page, transactional_db):
    page.goto("/")
    assert page.evaluate(CLASHES, ['<svg viewBox="0 0 99 99"><text y="20">A</text><text y="24">B</text></svg>'])
    found = {}
    for problem in map(bundled_problem, bundled_sources()):
        variants = set(extreme_variants([draw_variant(problem, seed) for seed in range(40)]))
        figures = [draw(problem.figure, variant, reveal=True).svg() for variant in variants]
        found[problem.name] = set(page.evaluate(CLASHES, figures))
    assert {name: clashes for name, clashes in found.items() if clashes} == {}


def test_every_problem_and_solution_fits_a_phone(page, transactional_db):
    course = Course.objects.create(title="Heat Transfer")
    enrol(course, "student")
    items = assign(course, *bundled_sources(), solutions_shown="always")
    page.goto("/")
    sign_in(page)
    page.set_viewport_size(PHONE)

    def width_of(address):
        assert page.goto(address).ok
        page.evaluate(NEXT_FRAMES)
        return page.evaluate("document.documentElement.scrollWidth")

    for item in items:
        assert width_of(item.get_absolute_url()) <= PHONE["width"], item
        assert width_of(f"/variants/{Variant.objects.get(item=item).pk}/solution/") <= PHONE["width"], item
