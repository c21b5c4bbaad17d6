/**
 * Known results, as listed in the data of the Scheduling Zoo (Christoph Dürr, MIT licence), with the tables of Peter
 * Brucker and Sigrid Knust in it. Added are the open problem, those that the paper's Section 1 names, and the classic
 * ones behind the makespan routes.
 */

/** `open` is said so by a source. `unknown` means only that nothing follows from the results here. */
export type Complexity = "polynomial" | "np-hard" | "strongly-np-hard" | "open" | "unknown";

export interface Result {
  readonly problem: string;
  readonly complexity: Exclude<Complexity, "unknown">;
  readonly source: string;
}

const SOURCES: Record<Result["complexity"], Record<string, string>> = {
  polynomial: {
    "1|prec,r_j|C_max": "Lawler 1973",
    "1|prec|L_max": "Lawler 1973",
    "1|prec,r_j,p_j=p|L_max": "Simons 1978",
    "1|pmtn,prec,r_j|L_max": "Błażewicz 1976; Baker, Lawler, Lenstra, Rinnooy Kan 1983",
    "1|pmtn,r_j|ΣC_j": "Baker 1974",
    "1|prec,r_j,p_j=p|ΣC_j": "Simons 1983",
    "1|pmtn,prec,r_j,p_j=p|ΣC_j": "Baptiste, Brucker, Knust, Timkovsky 2004",
    "1|sp-graph|Σw_jC_j": "Lawler 1978",

    "P|pmtn|C_max": "McNaughton 1959",
    "P2|pmtn,prec|C_max": "Muntz, Coffman 1969",
    "P|pmtn,intree|C_max": "Muntz, Coffman 1970",
    "P|pmtn,outtree|C_max": "Muntz, Coffman 1970",
    "P|pmtn,outtree,r_j|C_max": "Lawler 1982",
    "P|pmtn,intree|L_max": "Lawler 1982",
    "Q2|pmtn,prec,r_j|L_max": "Lawler 1982",
    "R|pmtn,r_j|L_max": "Lawler, Labetoulle 1978",
    "Q|pmtn|ΣC_j": "Labetoulle, Lawler, Lenstra, Rinnooy Kan 1984",
    "P2|pmtn,r_j,p_j=p|ΣC_j": "Herrbach, Leung 1990",
    "P|pmtn,r_j,p_j=p|ΣC_j": "Baptiste et al. 2007",
    "P2|pmtn,prec,p_j=1|ΣC_j": "Coffman, Sethuraman, Timkovsky 2003",
    "P2|pmtn,outtree,r_j,p_j=1|ΣC_j": "Baptiste, Timkovsky 2001",
    "P2|pmtn,outtree,r_j,p_j=p|ΣC_j": "Lushchakova 2006",
    "P|pmtn,outtree,r_j,p_j=1|ΣC_j": "Brucker, Hurink, Knust 2002",
    "P|pmtn,p_j=p|Σw_jC_j": "McNaughton 1959",
    "P|pmtn,r_j,p_j=1|Σw_jC_j": "Baptiste 2002",

    "P2|prec,p_j=1|C_max": "Fujii, Kasami, Ninomiya 1969; Coffman, Graham 1972; Gabow 1982",
    "P|intree,p_j=p|C_max": "Hu 1961",
    "P|outtree,r_j,p_j=p|C_max": "Brucker, Garey, Johnson 1977",
    "P2|prec,r_j,p_j=1|L_max": "Garey, Johnson 1977",
    "P|intree,p_j=p|L_max": "Brucker, Garey, Johnson 1977",
    "P|chains,r_j,p_j=1|L_max": "Dror, Kubiak, Dell'Olmo 1998",
    "P|r_j,p_j=p|L_max": "Simons 1983",
    "R||ΣC_j": "Horn 1973; Bruno, Coffman, Sethi 1974",
    "P2|prec,p_j=1|ΣC_j": "Coffman, Graham 1972",
    "P2|prec,r_j,p_j=1|ΣC_j": "Baptiste, Timkovsky 2004; Coffman, Dereniowski, Kubiak 2012",
    "Pm|intree,p_j=p|ΣC_j": "Baptiste, Brucker, Knust, Timkovsky 2004",
    "P|outtree,r_j,p_j=1|ΣC_j": "Brucker, Hurink, Knust 2002",
    "P|r_j,p_j=p|Σw_jC_j": "Brucker, Kravchenko 2008",
  },
  "np-hard": {
    "P2|pmtn,r_j|ΣC_j": "Du, Leung, Young 1990",
    "P2|pmtn|Σw_jC_j": "Bruno, Coffman, Sethi 1974",
    "P2||C_max": "Lenstra, Rinnooy Kan, Brucker 1977",
    "P2||Σw_jC_j": "Bruno, Coffman, Sethi 1974",
  },
  "strongly-np-hard": {
    "1|r_j|L_max": "Lenstra, Rinnooy Kan, Brucker 1977",
    "1|r_j|ΣC_j": "Lenstra, Rinnooy Kan, Brucker 1977",
    "1|prec|ΣC_j": "Lawler 1978; Lenstra, Rinnooy Kan 1978",
    "1|prec,p_j=1|Σw_jC_j": "Lawler 1978; Lenstra, Rinnooy Kan 1978",
    "1|chains,r_j,p_j=1|Σw_jC_j": "Lenstra, Rinnooy Kan 1980",
    "1|pmtn,chains,r_j|ΣC_j": "Lenstra, unpublished",
    "1|pmtn,r_j|Σw_jC_j": "Labetoulle, Lawler, Lenstra, Rinnooy Kan 1984",

    "P|pmtn,prec,p_j=1|C_max": "Ullman 1976",
    "P|pmtn,intree,r_j|C_max": "Lenstra, unpublished",
    "P|pmtn,outtree|L_max": "Lenstra, unpublished",
    "P2|pmtn,chains|ΣC_j": "Du, Leung, Young 1991",
    "P|pmtn,r_j|ΣC_j": "Brucker, Kravchenko 2004",
    "P2|pmtn,chains,p_j=1|Σw_jC_j": "Du, Leung, Young 1991",
    "P|pmtn|Σw_jC_j": "Lenstra, unpublished",
    "P|pmtn,r_j,p_j=p|Σw_jC_j": "Leung, Young 1990",

    "P||C_max": "Garey, Johnson 1978",
    "P2|chains|C_max": "Du, Leung, Young 1991",
    "P|prec,p_j=1|C_max": "Ullman 1975",
    "P|intree,r_j,p_j=1|C_max": "Brucker, Garey, Johnson 1977",
    "P|outtree,p_j=1|L_max": "Brucker, Garey, Johnson 1977",
    "P2|chains|ΣC_j": "Du, Leung, Young 1991",
    "P|prec,p_j=1|ΣC_j": "Lenstra, Rinnooy Kan 1978",
    "P|intree,r_j,p_j=1|ΣC_j": "Lenstra, unpublished",
    "P||Σw_jC_j": "Lenstra, unpublished",
    "P2|chains,p_j=1|Σw_jC_j": "Timkovsky 2003",
  },
  open: {
    "P2|pmtn,intree,r_j,p_j=1|ΣC_j": "Chen, Coffman, Dereniowski, Kubiak 2016",
  },
};

export const RESULTS: readonly Result[] = Object.entries(SOURCES).flatMap(([complexity, sources]) =>
  Object.entries(sources).map(([problem, source]) => ({
    problem,
    complexity: complexity as Result["complexity"],
    source,
  })),
);
