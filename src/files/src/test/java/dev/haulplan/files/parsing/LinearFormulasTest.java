package dev.haulplan.files.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearFormulasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          SUMPRODUCT(B6:D7,B2:D3); 87
          SUMPRODUCT(B2:D3*B6:D7); 87
          SUMPRODUCT(B2:D3,B6:D7,J2:L3); 174
          SUMPRODUCT(B2:D2,B6:D6)+SUMPRODUCT(B3:D3,B7:D7); 87
          +B2*B6+C2*C6+D2*D6+B7*B3+C3*C7+D3*D7; 87
          SUMPRODUCT(Cost,Data!Flow)*Rates!A1; 43.5
          SUMPRODUCT(Cost,Flow)/3*3; 87
          SUMPRODUCT(Cost,Flow)*50%; 43.5
          100-(-SUMPRODUCT(Cost,Flow))-1; 186
          SUMPRODUCT(Cost,Flow)*-J2^2; 348
          SUMPRODUCT({2,4,9|7,6,7},Flow); 87
          SUMPRODUCT((Cost+N2:N3)*Flow); 106
          SUMPRODUCT(Cost,Flow)+SUMPRODUCT(N2:N3,E6:E7); 106
          SUMPRODUCT(--(Cost>0),Cost,Flow); 87
          SUMPRODUCT((A2:A3="leeds")*Cost*Flow)+SUMPRODUCT((A2:A3<>"Leeds")*Cost*Flow); 87
          SUMPRODUCT(A1:D3,A5:D7); 87
          SUMPRODUCT(TRANSPOSE(Cost),TRANSPOSE(Flow)); 87
          SUM(MMULT(B2:D2,TRANSPOSE(B6:D6)),MMULT(B3:D3,TRANSPOSE(B7:D7))); 87
          SUMPRODUCT(INDEX(Cost,1,0),INDEX(Flow,1,0))+SUMPRODUCT(INDEX(Cost,2,),B7:INDEX(Flow,2,3)); 87
          SUMPRODUCT(Cost,Flow)+VLOOKUP("Derby",A6:E7,5,FALSE); 96
          SUMPRODUCT(Cost,Flow)+HLOOKUP("Bath",B5:D8,4,0); 92
          SUMPRODUCT(Cost,Flow)+INDEX(E6:E7,MATCH("D*",A6:A7,0)); 96
          SUMPRODUCT(Cost,Flow)+_xlfn.XLOOKUP("Derby",A6:A7,E6:E7); 96
          SUMPRODUCT(Cost,Flow)*VLOOKUP(3,Rates!A2:B4,2); 1740
          SUMPRODUCT(Cost,Flow)+SUMIF(Cost,">=7",B6); 92
          SUMPRODUCT(Cost,Flow)+SUMIFS(E6:E7,A6:A7,"?erb*",G6:G7,12); 96
          SUMPRODUCT(Cost,Flow)+SUMPRODUCT(SUMIF(A6:A7,A2:A3,E6:E7),N2:N3); 106
          SUMPRODUCT(Cost,OFFSET(B2,4,0,2,3)); 87
          SUMPRODUCT(Cost,INDIRECT("B6:D"&7)); 87
          IF(AND(J2>1,NOT(ISBLANK(J2))),SUMPRODUCT(Cost,Flow),MAX(Flow)); 87
          CHOOSE(J2,0,SUMPRODUCT(Cost,Flow)); 87
          IFERROR(SUMPRODUCT(Cost,Flow),0)*IFERROR(1/0,2); 174
          SUMPRODUCT(ROUND(Cost+0.4,0),Flow)*SQRT(MAX(J2,4)); 174
          SUMPRODUCT(Cost,Flow)+SUBTOTAL(9,E6:E7)+AVERAGE(E6:E7)+PRODUCT(J2,D8); 125.5
          SUMPRODUCT(Cost,Flow)+SUM((B8,D8))+SUM(B:B 8:8); 104
          SUMPRODUCT(Cost,Flow)+Rates!D1+Rates!D2+Rates!D3; 93
          NPV(1,SUMPRODUCT(Cost,Flow),8); 45.5
          PMT(1,2,-3*SUMPRODUCT(Cost,Flow)); 348
          PV(1,2,-4,-4*SUMPRODUCT(Cost,Flow),1); 93
          FV(0,3,-1,-SUMPRODUCT(Cost,Flow))+FV(1,2,-1); 93
          SUMPRODUCT(Cost,Flow)/COUNT(Flow,A2:A3)*COUNTA(A1:A3); 29
          SUMPRODUCT(Cost,Flow)+AVERAGEIF(B5:D5,"Bath",B8:D8)+AVERAGEIFS(B8:D8,B10:D10,">5"); 99
          SUMPRODUCT(Cost,Flow)*LOOKUP(3,Rates!A2:A4,Rates!B2:B4); 1740
          _xlfn.IFS(J2>5,0,J2>1,SUMPRODUCT(Cost,Flow),TRUE,MAX(Flow)); 87
          SUMPRODUCT(Cost,Flow)*_xlfn.IFNA(MATCH("Ely",A2:A3,0),2); 174
          SUMPRODUCT(Cost,Flow)*CEILING(1.1,0.5)*FLOOR(5,2)*LOG(8,2)/LOG10(1000); 522
          _xlfn.LET(_xlpm.c,Cost,_xlpm.t,SUMPRODUCT(_xlpm.c,Flow),_xlpm.t*2); 174
          """)
  void readsEachWayOfWritingAnObjective(String formula, double total) {
    Workbook book =
        Workbook.classic()
            .put(10, 9, "=" + formula.replace('|', ';'))
            .solver("opt", "Data!$J$11")
            .at("J2", "2|2|2||1\n2|2|2||1")
            .name(null, "Cost", "Data!$B$2:$D$3")
            .name("Data", "Flow", "Data!$B$6:$D$7")
            .sheet("Rates")
            .at(
                "A1",
                "0.5|||=[1]Other!A1->1\n0|10||=MyMacro(A1)->2\n2|20||=_xlfn.LET(_xlpm.x,A1,_xlpm.x*6)->3\n5|30");

    assertThat(book.solve().total()).isEqualTo(total);
  }

  @Test
  void followsSharedAndArrayFormulas() {
    Workbook shared = Workbook.classic().fill("J6:L7", "B2*B6", false).at("B11", "=SUM(J6:L7)");
    Workbook array =
        Workbook.classic()
            .fill("J6:L7", "IF(B2:D3>0,B2:D3*B6:D7,0)", true)
            .fill("E6:E7", "MMULT(B6:D7,{1;1;1})", true)
            .at("B11", "=SUM(J6:L7)");

    assertThat(shared.solve().total()).isEqualTo(87);
    assertThat(array.solve().total()).isEqualTo(87);
  }

  @Test
  void aRangeInAPlainFormulaStandsForItsCellInThatRow() {
    Workbook book = Workbook.classic().fill("E6:E7", "$B$6:$B$7+$C$6:$C$7+$D$6:$D$7", false);

    assertThat(book.solve().total()).isEqualTo(87);
  }

  @Test
  void decimalsStayExact() {
    ModelOutcome solution =
        Workbook.classic().at("B11", "=SUMPRODUCT(B2:D3,B6:D7)*(0.1+0.2)").solve();

    assertThat(solution.answer().objective().orElseThrow()).isEqualByComparingTo("26.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          B6*C6; If one of them is binary
          1/B6; multiply it out
          B6^2; applies ^
          MAX(0,B6-3); applies MAX
          IF(B6>0,100,0); applies IF
          IF(B6,100,0); applies IF
          COUNTIF(B6:D7,">0"); applies COUNTIF
          VLOOKUP(B6,B2:D3,2); applies VLOOKUP
          IFERROR(ABS(B6),0); applies ABS
          B6*GAMMALN(4); uses GAMMALN
          SUM(INDIRECT(ADDRESS(6,2))); uses INDIRECT
          SUM(Routes[Flow]); uses Routes[Flow]
          SUM(B6; cannot follow
          J1+B6; depends on its own result
          """)
  void namesTheFormulaThatIsNotLinear(String formula, String words) {
    Workbook book =
        Workbook.classic().at("J1", "=" + formula).at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+J1");

    assertThat(book.solve().refusal()).contains("Data!J1", words);
  }

  @Test
  void namesThatUseEachOtherEnd() {
    Workbook book =
        Workbook.classic()
            .name(null, "one", "two+Data!$B$6")
            .name(null, "two", "one*2")
            .at("B11", "=one");

    assertThat(book.solve().refusal()).contains("depends on its own result");
  }

  @Test
  void followsAChainOfFiftyThousandCells() {
    Workbook book =
        Workbook.classic()
            .at("J1", "=B11")
            .fill("J2:J50001", "J1+1", false)
            .solver("opt", "Data!$J$50001");

    assertThat(book.solve().total()).isEqualTo(50_087);
  }

  @Test
  void cellsThatEachUseTheLastTwiceDoNotDoubleTheWork() {
    Workbook book =
        Workbook.classic()
            .at("J1", "=B11")
            .fill("J2:J200", "(J1+J1)/2", false)
            .solver("opt", "Data!$J$200");

    assertThat(book.solve().total()).isEqualTo(87);
  }

  @Test
  void readsATableOfNinetyThousandRoutes() {
    int size = 300;
    Workbook book = new Workbook();
    for (int k = 0; k < size * size; k++) {
      book.put(k / size, k % size, 1 + Math.abs(k / size - k % size));
    }
    book.fill("KO401:KO700", "SUM(A401:KN401)", false)
        .fill("A701:KN701", "SUM(A401:A700)", false)
        .at("A703", "=SUMPRODUCT(A1:KN300,A401:KN700)")
        .minimise("A703", "A401:KN700")
        .require("KO401:KO700", "<=", "3")
        .require("A701:KN701", "=", "2");

    assertThat(book.solve().total()).isEqualTo(600);
  }

  @Test
  void readsAListOfTwentyThousandRoutesWithWholeColumns() {
    Workbook book = new Workbook().at("A1", "From|To|Cost|Flow");
    for (int k = 0; k < 20_000; k++) {
      book.put(k + 1, 0, "Plant " + k / 200)
          .put(k + 1, 1, "Shop " + k % 200)
          .put(k + 1, 2, 1 + Math.abs(k / 200 - k % 200 / 2));
    }
    IntStream.range(0, 100).forEach(k -> book.put(k, 6, "Plant " + k));
    IntStream.range(0, 200).forEach(k -> book.put(k, 9, "Shop " + k));
    book.fill("H1:H100", "SUMIF(A:A,G1,D:D)", false)
        .fill("K1:K200", "SUMIFS(D:D,B:B,J1)", false)
        .at("M1", "=SUMPRODUCT(C:C,D:D)")
        .minimise("M1", "D2:D20001")
        .require("H1:H100", "<=", "10")
        .require("K1:K200", ">=", "5");

    ModelOutcome solution = book.solve();

    assertThat(solution.total()).isEqualTo(1000);
    assertThat(solution.places()).startsWith("Plant 0,Plant 1,").endsWith("Shop 198,Shop 199");
  }
}
