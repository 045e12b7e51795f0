package dev.haulplan.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.job.TemplateFile;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.render.Template;
import dev.haulplan.sheets.words.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFShape;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SheetPictureTest {
  private static byte[] solved(byte[] file, boolean picture) throws IOException {
    try (FileJob job =
        FileJob.ofWorkbook(
            file,
            Request.everything().with(Solving.parse(Map.of("picture", picture ? "yes" : ""))))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      job.write(out);
      Soundness.check(out.toByteArray());
      return out.toByteArray();
    }
  }

  private static void assertHolds(byte[] file, int images, String... shapes) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
      XSSFDrawing drawing = workbook.getSheet("Plan").getDrawingPatriarch();
      assertThat(drawing.getShapes()).extracting(XSSFShape::getShapeName).containsExactly(shapes);
      assertThat(drawing.getCTDrawing().validate()).isTrue();
      assertThat(workbook.getAllPictures()).hasSize(images);
    }
  }

  @Test
  void eachSolveReplacesOrRemovesThePicture() throws IOException {
    byte[] twice =
        solved(solved(TemplateFile.bytes(Template.NETWORK, Words.english()), true), true);

    assertHolds(twice, 1, SheetContent.Image.NAME);
    assertHolds(solved(twice, false), 0);
  }

  @Test
  void linksGetATypeWhereTheWorkbookHasNoDefaultForThem() throws IOException {
    String each =
        "<Override PartName='/%s' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>";
    Parts theirs =
        Parts.of(TemplateFile.bytes(Template.TRANSPORT, Words.english()))
            .change(
                ContentTypes.PART,
                xml ->
                    xml.replaceFirst(
                        "<Default [^>]*Extension=.rels[^>]*>",
                        each.formatted("_rels/.rels")
                            + each.formatted("xl/_rels/workbook.xml.rels")));
    assertThat(theirs.text(ContentTypes.PART)).doesNotContainPattern("Extension=.rels");

    assertHolds(solved(solved(theirs.zipped(), true), true), 1, SheetContent.Image.NAME);
  }

  @Test
  void thePlannersOwnPictureAndACopyOfOursStay() throws IOException {
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(
            new ByteArrayInputStream(
                solved(TemplateFile.bytes(Template.TRANSPORT, Words.english()), true)))) {
      workbook.getAllPictures();
      workbook
          .getSheet("Transport")
          .createDrawingPatriarch()
          .createPicture(new XSSFClientAnchor(), 0);
      int logo = workbook.addPicture(new byte[] {1}, Workbook.PICTURE_TYPE_PNG);
      workbook
          .getSheet("Plan")
          .getDrawingPatriarch()
          .createPicture(new XSSFClientAnchor(), logo)
          .getCTPicture()
          .getNvPicPr()
          .getCNvPr()
          .setName("Logo");
      workbook.write(edited);
    }

    assertHolds(solved(edited.toByteArray(), true), 3, "Logo", SheetContent.Image.NAME);
  }

  @Test
  void theFileOfOurPictureStaysWhileAnyPartLinksToIt() throws IOException {
    String inCells = "xl/richData/_rels/richValueRel.xml.rels";
    Parts edited =
        Parts.of(solved(TemplateFile.bytes(Template.TRANSPORT, Words.english()), true))
            .put("xl/richData/richValueRel.xml", "<richValueRels/>")
            .put(
                inCells,
                "<Relationships xmlns='%s'><Relationship Id='rId1' Type='%s/image' Target='../media/image1.png'/></Relationships>"
                    .formatted(Relationships.NAMESPACE, RawWorkbook.LINKS));

    Parts after = Parts.of(solved(edited.zipped(), false));

    assertThat(after.bytes("xl/media/image1.png"))
        .isNotNull()
        .isEqualTo(edited.bytes("xl/media/image1.png"));
  }

  @Test
  void shapesThatThePlannerGroupedWithOurPictureStay() throws IOException {
    String group =
        "<xdr:grpSp><xdr:nvGrpSpPr><xdr:cNvPr id='8' name='Group'/><xdr:cNvGrpSpPr/></xdr:nvGrpSpPr><xdr:grpSpPr/>$0"
            + "<xdr:sp><xdr:nvSpPr><xdr:cNvPr id='9' name='Remark'/><xdr:cNvSpPr/></xdr:nvSpPr><xdr:spPr/></xdr:sp></xdr:grpSp>";
    String drawing = "xl/drawings/drawing1.xml";
    Parts edited =
        Parts.of(solved(TemplateFile.bytes(Template.TRANSPORT, Words.english()), true))
            .change(drawing, xml -> xml.replaceFirst("<xdr:pic>.*</xdr:pic>", group));

    byte[] after = solved(edited.zipped(), true);

    assertHolds(after, 1, "Group", SheetContent.Image.NAME);
    assertThat(Parts.of(after).text(drawing)).contains("Remark").containsOnlyOnce("<xdr:pic>");
  }
}
