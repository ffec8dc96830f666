"""The parameters that a national annex may set. Their values are in annexes.csv."""

from dataclasses import dataclass

from precast.calculation import Choice, Number

BASIS, WIND, CONCRETE, STEEL, SEISMIC = "EN 1990", "EN 1991-1-4", "EN 1992-1-1", "EN 1993-1-1", "EN 1998-1"

RULE = Choice(
    "",
    "Equations, if not the annex's choice",
    ["6.10", "6.10a+b"],
    # A cell turns a typed 6.10 into the number 6.1.
    aliases={"6.1": "6.10", "6,10": "6.10", "6.10ab": "6.10a+b", "6.10a/b": "6.10a+b"}
    | {"eq. 6.10": "6.10", "eq. 6.10a+b": "6.10a+b"},
)


@dataclass(frozen=True)
class Parameter:
    kind: Number | Choice
    standard: str
    section: str

    @property
    def clause(self) -> str:
        return f"{self.standard} {self.section}"


def _of(standard: str, /, **parameters: tuple[str, Number | Choice]) -> dict[str, Parameter]:
    return {name: Parameter(kind, standard, section) for name, (section, kind) in parameters.items()}


PARAMETERS = {
    **_of(
        BASIS,
        rule=(
            "A1.3.1",
            Choice("", "Equations of the ultimate limit state", RULE.options, aliases=RULE.aliases),
        ),
        gamma_g=("A1.2(B)", Number("gamma_G", "Factor on permanent load", 0.9, 2, unit="")),
        gamma_g_b=("A1.2(B)", Number("gamma_G_b", "Factor on permanent load in 6.10b", 0.8, 2)),
        gamma_g_inf=("A1.2(B)", Number("gamma_G_fav", "Factor on favourable permanent load", 0.5, 1.2)),
        gamma_g_stb=("A1.2(A)", Number("gamma_G_stb", "Factor on permanent load that stabilises", 0.5, 1)),
        gamma_q=("A1.2(B)", Number("gamma_Q", "Factor on variable load", 0.9, 2.5)),
        gamma_set=("A1.3.1", Number("gamma_set", "Factor on settlement", 0.1, 2)),
        psi0=("A1.1", Number("psi_0", "Combination factor", 0, 1)),
        psi1=("A1.1", Number("psi_1", "Frequent factor", 0, 1)),
        psi2=("A1.1", Number("psi_2", "Quasi-permanent factor", 0, 1)),
    ),
    **_of(
        WIND,
        vb0_m_s=("4.2", Number("v_b_0", "Fundamental basic wind velocity", 5, 80)),
        has_coast=("4.3.2", Number("k_coast", "The wind area has the terrain kust (1 or 0)", 0, 1)),
        c_dir=("4.2", Number("c_dir", "Directional factor", 0.5, 1.2)),
        c_season=("4.2", Number("c_season", "Season factor", 0.5, 1.2)),
        shape_k=("4.2", Number("K", "Shape parameter of the extremes", 0.05, 0.5)),
        exponent_n=("4.2", Number("n", "Exponent of the probability factor", 0.2, 1)),
        z0_m=("4.3.2", Number("z_0", "Roughness length", 0.001, 3)),
        zmin_m=("4.3.2", Number("z_min", "Least height", 0, 30)),
        kr=("4.3.2", Number("k_r", "Terrain factor", 0.1, 0.4)),
        k_l=("4.4", Number("k_l", "Turbulence factor", 0.5, 1.5)),
        rho_kg_m3=("4.5", Number("rho", "Density of the air", 0.8, 1.6)),
        procedure=("6.3.1", Choice("", "Annex for the structural factor", ["B", "C"])),
        cscd_min=("6.3.1", Number("cscd_min", "Least structural factor", 0, 1.2)),
        cf0=("7.6", Number("c_f_0", "Force coefficient with no end flow", 0.3, 3)),
        psi_r=("7.6", Number("psi_r", "Factor for rounded corners", 0.5, 1)),
        psi_lambda=("7.13", Number("psi_lambda", "End-effect factor", 0.5, 1)),
        cpe_d=("7.2.2", Number("c_pe_D", "Pressure coefficient, windward face", 0.1, 1.5)),
        cpe_e=("7.2.2", Number("c_pe_E", "Pressure coefficient, lee face", -1.5, 0)),
        correlation=("7.2.2", Number("k_cor", "Factor for lack of correlation", 0.5, 1)),
        leeward_top=("7.2.2", Number("k_top", "Share of the suction taken at the top's pressure", 0, 1)),
    ),
    **_of(
        CONCRETE,
        gamma_c=("2.4.2.4", Number("gamma_c", "Partial factor for concrete", 1, 2.5)),
        gamma_s=("2.4.2.4", Number("gamma_s", "Partial factor for reinforcement", 1, 1.5, unit="")),
        alpha_cc=("3.1.6", Number("alpha_cc", "Factor for long-term effects in compression", 0.6, 1)),
        alpha_ct=("3.1.6", Number("alpha_ct", "Factor for long-term effects in tension", 0.6, 1)),
        theta_0=("5.2(5)", Number("theta_0", "Basic inclination", 0.0005, 0.02)),
        slenderness_factor=(
            "(5.13N)",
            Number("k_lambda", "Factor on A·B·C/√n, the limit of slenderness", 5, 60),
        ),
        yield_margin=("6.1", Number("k_y", "Least strain of the bars in bending, over that at yield", 1, 5)),
        c_rdc=("6.2.2(1)", Number("k_Rd_c", "C_Rd,c times γ_c, for shear with no stirrups", 0.08, 0.25)),
        v_min_factor=("(6.3N)", Number("k_v_min", "Factor in the least shear strength", 0.015, 0.06)),
        k1_shear=("6.2.2(1)", Number("k_1", "Share of the axial stress that adds to shear strength", 0, 0.2)),
        nu_factor=(
            "(6.6N)",
            Number("k_nu", "Factor on 1 − f_ck/250, for concrete cracked in shear", 0.3, 0.9),
        ),
        cot_theta_min=("(6.7N)", Number("cot_theta_min", "Least cot θ of the struts", 1, 2)),
        cot_theta_max=("(6.7N)", Number("cot_theta_max", "Greatest cot θ of the struts", 1, 3)),
        as_min_factor=("(9.1N)", Number("k_s_min", "Factor on f_ctm/f_yk, for the least bars", 0.1, 0.6)),
        as_min_ratio=("(9.1N)", Number("rho_min", "Least tension bars, over b·d", 0, 0.005)),
        as_max_ratio=("9.2.1.1(3), 9.5.2(3)", Number("rho_most", "Most bars, over the section", 0.01, 0.09)),
        links_min_factor=(
            "(9.5N)",
            Number("k_w_min", "Factor on √f_ck/f_yk, for the least stirrups", 0.04, 0.2),
        ),
        alpha_cc_pl=("12.3.1", Number("alpha_cc_pl", "Factor on f_ck for plain concrete", 0.5, 1)),
    ),
    **_of(
        STEEL,
        gamma_m0=("6.1", Number("gamma_M0", "Partial factor for yielding", 1, 1.5)),
        gamma_m2=("6.1", Number("gamma_M2", "Partial factor for bolts and fracture", 1, 2)),
    ),
    **_of(
        SEISMIC,
        soil_factor=("3.2.2.2", Number("S", "Soil factor", 0.5, 3, usual=(1, 2))),
        tb_s=("3.2.2.2", Number("T_B", "Period at the start of the plateau", 0.01, 1)),
        tc_s=("3.2.2.2", Number("T_C", "Period at the end of the plateau", 0.05, 3)),
        td_s=("3.2.2.2", Number("T_D", "Period from which the displacement is constant", 0.2, 10)),
        spectrum_beta=("3.2.2.5(4)", Number("beta", "Lower bound factor of the design spectrum", 0, 1)),
    ),
}
