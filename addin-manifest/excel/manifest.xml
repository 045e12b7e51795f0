<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>d80d9137-f215-4de7-8b75-d93fac6d792c</Id>
  <!-- Office accepts no version below 1.0. Raise it whenever this file changes. -->
  <Version>1.0.0.0</Version>
  <ProviderName>Haulplan</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Haulplan"/>
  <Description DefaultValue="Finds the cheapest shipping plan for your supplies, demands and route costs, and proves it optimal."/>
  <IconUrl DefaultValue="https://localhost:47632/excel/icons/haulplan-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:47632/excel/icons/haulplan-64.png"/>
  <SupportUrl DefaultValue="https://localhost:47632/"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:47632/excel/pane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="pane" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="functions.script"/>
            </Script>
            <Page>
              <SourceLocation resid="pane"/>
            </Page>
            <Metadata>
              <SourceLocation resid="functions.metadata"/>
            </Metadata>
            <Namespace resid="functions.namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="pane"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabData">
              <Group id="Haulplan.Group">
                <Label resid="name"/>
                <Icon>
                  <bt:Image size="16" resid="haulplan.16"/>
                  <bt:Image size="32" resid="haulplan.32"/>
                  <bt:Image size="80" resid="haulplan.80"/>
                </Icon>
                <Control xsi:type="Button" id="Haulplan.Solve">
                  <Label resid="ui.solve"/>
                  <Supertip>
                    <Title resid="ui.solve"/>
                    <Description resid="ui.ribbon.solve"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="haulplan.16"/>
                    <bt:Image size="32" resid="haulplan.32"/>
                    <bt:Image size="80" resid="haulplan.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>solve</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Haulplan.SetUp">
                  <Label resid="ui.setUp"/>
                  <Supertip>
                    <Title resid="ui.setUp"/>
                    <Description resid="ui.ribbon.setUp"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="set-up.16"/>
                    <bt:Image size="32" resid="set-up.32"/>
                    <bt:Image size="80" resid="set-up.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="pane"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="haulplan.16" DefaultValue="https://localhost:47632/excel/icons/haulplan-16.png"/>
        <bt:Image id="haulplan.32" DefaultValue="https://localhost:47632/excel/icons/haulplan-32.png"/>
        <bt:Image id="haulplan.80" DefaultValue="https://localhost:47632/excel/icons/haulplan-80.png"/>
        <bt:Image id="set-up.16" DefaultValue="https://localhost:47632/excel/icons/set-up-16.png"/>
        <bt:Image id="set-up.32" DefaultValue="https://localhost:47632/excel/icons/set-up-32.png"/>
        <bt:Image id="set-up.80" DefaultValue="https://localhost:47632/excel/icons/set-up-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="pane" DefaultValue="https://localhost:47632/excel/pane.html"/>
        <bt:Url id="functions.script" DefaultValue="https://localhost:47632/excel/functions.js"/>
        <bt:Url id="functions.metadata" DefaultValue="https://localhost:47632/excel/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="name" DefaultValue="Haulplan"/>
        <bt:String id="functions.namespace" DefaultValue="HAULPLAN"/>
        <bt:String id="ui.solve" DefaultValue="Solve"/>
        <bt:String id="ui.setUp" DefaultValue="Set up"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="ui.ribbon.solve" DefaultValue="Find the cheapest shipping plan for this workbook."/>
        <bt:String id="ui.ribbon.setUp" DefaultValue="See and correct the ranges and rules, or start a new problem."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
