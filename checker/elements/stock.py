"""Sizes that can be bought or built, as `fix` offers them."""

from checker.model.fields import Model


class SizeSteps(Model):
    """A series of sizes in even steps.

    Any multiple of `step` as far as `most`, or past `coarse_from` of `coarse_step`.
    """

    step: int
    most: int
    coarse_from: int | None = None
    coarse_step: int = 1

    def sizes(self) -> list[float]:
        fine = range(self.step, (self.coarse_from or self.most) + 1, self.step)
        coarse = range(fine[-1] + self.coarse_step, self.most + 1, self.coarse_step)
        return [float(size) for size in (*fine, *coarse)]


class Stock(Model):
    """Sizes by their kind, either listed or in even steps."""

    sizes: dict[str, list[float]]
    steps: dict[str, SizeSteps]

    def of(self, kind: str) -> list[float]:
        return self.sizes[kind] if kind in self.sizes else self.steps[kind].sizes()
