<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.birt.report.engine.emitters">
    <emitter id="org.gruntlab.report.pages" class="org.gruntlab.report.pdf.PagesEmitter" format="pdf" mimeType="application/pdf" pagination="paper-size-pagination" supportedImageFormats="PNG;GIF;JPG;BMP"/>
    <emitter id="org.gruntlab.report.sheets" class="org.gruntlab.report.office.SheetsEmitter" format="xlsx" mimeType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" pagination="page-break-pagination" supportedImageFormats="PNG;JPG"/>
  </extension>
</plugin>
