<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
    xsi:type="TaskPaneApp">
  <Id>89c2f38f-3611-4766-9767-7ec002985082</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Estai</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Estai"/>
  <Description DefaultValue="Nonlinear analysis of cables, guyed masts, lattice towers and cable roofs, as formulas.">
    <Override Locale="pt-BR" Value="Análise não linear de cabos, torres estaiadas, torres treliçadas e coberturas pênseis, em fórmulas."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:8787/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:8787/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:8787/help">
    <Override Locale="pt-BR" Value="https://localhost:8787/help.pt-BR.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:8787/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Welcome.Title"/>
            <Description resid="Welcome.Text"/>
            <LearnMoreUrl resid="Help"/>
          </GetStarted>
          <FunctionFile resid="Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Estai.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Estai.ShowPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page"/>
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
        <bt:Image id="Icon.16" DefaultValue="https://localhost:8787/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:8787/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:8787/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page" DefaultValue="https://localhost:8787/taskpane.html"/>
        <bt:Url id="Script" DefaultValue="https://localhost:8787/functions.js"/>
        <bt:Url id="Metadata" DefaultValue="https://localhost:8787/functions.json">
          <bt:Override Locale="pt-BR" Value="https://localhost:8787/functions.pt-BR.json"/>
        </bt:Url>
        <bt:Url id="Help" DefaultValue="https://localhost:8787/help">
          <bt:Override Locale="pt-BR" Value="https://localhost:8787/help.pt-BR.html"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="ESTAI"/>
        <bt:String id="Group.Label" DefaultValue="Structures">
          <bt:Override Locale="pt-BR" Value="Estruturas"/>
        </bt:String>
        <bt:String id="Button.Label" DefaultValue="Estai"/>
        <bt:String id="Welcome.Title" DefaultValue="Estai is ready">
          <bt:Override Locale="pt-BR" Value="O Estai está pronto"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Welcome.Text" DefaultValue="Type =ESTAI. in a cell, or press Estai on the Home tab to start from a template.">
          <bt:Override Locale="pt-BR" Value="Digite =ESTAI. em uma célula, ou clique em Estai na guia Página Inicial para começar por um modelo."/>
        </bt:String>
        <bt:String id="Button.Tip" DefaultValue="Find a function, insert a template, see the tower and make the report.">
          <bt:Override Locale="pt-BR" Value="Encontre uma função, insira um modelo, veja a torre e gere o memorial de cálculo."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
