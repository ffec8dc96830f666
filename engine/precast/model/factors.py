"""The partial factors on loads and on materials, for an annex and a consequence class."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, ClassVar

from precast.calculation import InputError, Working
from precast.calculation.arguments import Nominal
from precast.calculation.composite import Composite
from precast.calculation.errors import shown
from precast.model.annex import Annex
from precast.model.annex_arguments import CONSEQUENCE_CLASSES, annex_of
from precast.model.annex_table import RECOMMENDED_NAME, read_entry
from precast.model.national_parameters import PARAMETERS

Psi = tuple[float, float, float]
_BY_CLASS = ("gamma_g", "gamma_g_b", "gamma_q")


@dataclass(frozen=True, init=False)
class Factors(Composite):
    """`Factors("NL", "CC3")`. As the `annex` of a calculation, it gives the class and the rule too."""

    annex: Annex
    consequence_class: str
    rule: str | None
    """The equations of EN 1990, if not the annex's choice."""

    place: ClassVar[tuple[str, ...]] = ("annex",)

    def __init__(
        self, annex: str | Annex = RECOMMENDED_NAME, consequence_class: str = "CC2", rule: str | None = None
    ) -> None:
        if consequence_class not in CONSEQUENCE_CLASSES:
            expected = f"expected one of {', '.join(CONSEQUENCE_CLASSES)}"
            raise InputError("consequence_class", f"got {shown(consequence_class)}; {expected}.")
        vars(self).update(
            annex=annex if isinstance(annex, Annex) else Annex(annex),
            consequence_class=consequence_class,
            rule=rule and read_entry("rule", "", rule, "", []).value,
        )

    @classmethod
    def of(
        cls,
        annex: str | Annex,
        overrides: Sequence[Any] = (),
        consequence_class: str = "CC2",
        rule: str | None = None,
        **arguments: float | None,
    ) -> "Factors":
        """From a calculation's arguments. Those that are national parameters count only if they are given."""
        given = tuple(
            pair for pair in arguments.items() if not (pair[1] is None or isinstance(pair[1], Nominal))
        )
        return _shared(annex_of(annex, overrides), given, consequence_class, rule)

    def as_arguments(self, function: str, names: Collection[str]) -> dict[str, Any]:
        annex = self.annex
        if self.rule and "rule" not in names:
            annex = annex.overridden([read_entry("rule", "", self.rule, "", [])])
        values = {"annex": annex, "consequence_class": self.consequence_class, "rule": self.rule}
        return {name: value for name, value in values.items() if name in names and value is not None}

    def __getitem__(self, parameter: str) -> float:
        return self.annex[parameter, self.consequence_class]

    @property
    def gamma_c(self) -> float:
        return self["gamma_c"]

    @property
    def gamma_s(self) -> float:
        return self["gamma_s"]

    @property
    def alpha_cc(self) -> float:
        return self["alpha_cc"]

    @property
    def gamma_g(self) -> float:
        return self["gamma_g"]

    @property
    def gamma_g_b(self) -> float:
        return self["gamma_g_b"]

    @property
    def gamma_g_inf(self) -> float:
        return self["gamma_g_inf"]

    @property
    def gamma_q(self) -> float:
        return self["gamma_q"]

    @property
    def gamma_set(self) -> float:
        return self["gamma_set"]

    @property
    def equations(self) -> tuple[str, ...]:
        return ("6.10",) if (self.rule or self.annex["rule"]) == "6.10" else ("6.10a", "6.10b")

    def psi(self, use: str, *given: float | None) -> Psi:
        """The annex's ψ0, ψ1 and ψ2 for a kind of load, but for those that are given."""
        first, second, third = (
            self.annex[f"psi{at}", use] if own is None else own for at, own in enumerate(given or [None] * 3)
        )
        return first, second, third

    @cached_property
    def _needs_no_remark(self) -> bool:
        return self.annex.name == RECOMMENDED_NAME and not self.annex.own and self.consequence_class == "CC2"

    def take(self, work: Working, *parameters: str) -> None:
        """Gives the working the symbols of these parameters."""
        if self._needs_no_remark:
            work.given(**{PARAMETERS[name].kind.symbol: self[name] for name in parameters})
            return
        for parameter in parameters:
            self.annex.take(work, parameter, self.consequence_class)
            if parameter in _BY_CLASS:
                self._remark_on_class(work, parameter)

    def record_loads(self, work: Working) -> None:
        """Adds the factors on loads in the ultimate limit state to the working."""
        clause = f"EN 1990 A1.2, {self.annex.name} {self.consequence_class}"
        for parameter in (*_BY_CLASS, "gamma_g_inf"):
            self.annex.record(work, parameter, self.consequence_class, clause)
            self._remark_on_class(work, parameter)
        if self.gamma_g_inf > self.gamma_g:
            raise InputError("overrides", "make the favourable gamma_g_inf larger than gamma_g.")
        if self.rule:
            self.annex.warn_of_argument(work, "rule", self.rule)
        else:
            self.annex.use(work, "rule")

    def note_psi(self, work: Working, use: str, psi: Psi) -> None:
        origins = {self.annex.use(work, f"psi{at}", use).origin for at in range(3)}
        for at, factor in enumerate(psi):
            self.annex.warn_of_argument(work, f"psi{at}", factor, use)
        source = f"EN 1990 A1.1, {RECOMMENDED_NAME if 'not known' in origins else self.annex.name}"
        text = "; ".join(f"ψ{at} = {factor:g}" for at, factor in enumerate(psi))
        tabulated = psi == self.psi(use) and "user" not in origins
        work.note(f"Combination factors, {use}", text, source if tabulated else "given")

    def _remark_on_class(self, work: Working, parameter: str) -> None:
        if parameter in _BY_CLASS and self.consequence_class != "CC2":
            found = self.annex.find(parameter, self.consequence_class)
            if found and not found.entry.case:
                usual = self.annex.tabulated(parameter, self.consequence_class)
                if found.entry.value < usual:
                    work.warn(
                        f"{parameter} is given as {found.entry.value:g}, below the {usual:g} of "
                        f"{self.consequence_class}. Leave it blank to follow the class."
                    )
                work.assume_of(
                    f"Taken as given, with no further factor for {self.consequence_class}", parameter
                )


@lru_cache(maxsize=256)
def _shared(
    annex: Annex, given: tuple[tuple[str, Any], ...], consequence_class: str, rule: str | None
) -> Factors:
    """One object for the same arguments, so that what it has looked up serves the next call too."""
    return Factors(annex.with_arguments(dict(given)), consequence_class, rule)
